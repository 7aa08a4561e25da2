using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Assignments.Measuring;
using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Reference;

namespace Tkf91.Assignments.Alignments.Views;

/// <summary>Shows the expected and the actual rows around the place where they part.</summary>
internal sealed class AlignmentView(Boundary boundary) : PairView("TKF91")
{
    public override string OverallPurpose =>
        "Whether top, diagonal, left explains the answers to the ties better than any other order.";

    public override string Flags(Values input) =>
        base.Flags(input) + (boundary == Boundary.Paper ? " --boundary paper" : "");

    public override IEnumerable<string> Lines(Example example, int width) =>
        [
            .. InputLines(example, width),
            .. AnswerLines(ShownAlignment.Of(example), width),
            .. MatrixView.Lines(example),
        ];

    public override string Html(Example example)
    {
        var shown = ShownAlignment.Of(example);
        var model = new
        {
            Input = InputHtml(example),
            shown.PartsAtColumn,
            Diff = AlignmentDiff.Of(shown),
            Paths = PathFigure.Of(shown),
        };
        return Templates.RenderOwn(typeof(AlignmentView), "example.html", model) + MatrixView.Html(example);
    }

    private static IEnumerable<string> AnswerLines(ShownAlignment shown, int width)
    {
        var start = shown.FirstColumn(width);
        var ellipsis = start > 0 ? "…" : "";
        string Stretch(string? row) =>
            Fitted(string.IsNullOrEmpty(row) ? row : ellipsis + row[Math.Min(start, row.Length)..], width);

        List<(string Label, ScoredRows Rows)> answers = [("Expected", shown.Expected)];
        if (shown.Actual is not null)
            answers.Add(("Actual", shown.Actual));

        var widest = answers.Max(answer => Stretch(answer.Rows.RowA).Length);
        foreach (var (label, rows) in answers)
        {
            yield return Labelled(label, $"{Stretch(rows.RowA).PadRight(widest)}   log score {rows.LogScore:G12}");
            yield return Labelled("", Stretch(rows.RowB));
        }

        if (shown.PartsAtColumn is { } column)
        {
            var pointer = "^".PadLeft(ellipsis.Length + column - start);
            yield return Labelled("", $"{pointer} the rows part at column {column}{LossInWords(shown)}");
        }
    }

    private static string LossInWords(ShownAlignment shown)
    {
        if (shown.Loss is null)
            return "";

        return shown.LossText is { } loss ? $" and lose {loss} in log-likelihood" : ", at no loss";
    }
}
