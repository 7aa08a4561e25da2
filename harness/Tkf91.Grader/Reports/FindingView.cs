using Tkf91.Grader.Common;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Reports;

/// <summary>A finding as people read it. One that several entries share is shown once.</summary>
/// <param name="Evidence">The detail and the example, for a fixed-width font.</param>
internal sealed record FindingView(
    string Code,
    Severity Severity,
    string Entries,
    string Message,
    string? Detail,
    Example? Example,
    string? Evidence
)
{
    // Of rows too long to show, this many columns are shown before the one where they part.
    private const int Lead = 12;

    /// <param name="width">Longer sequences and rows are cut; report.json has them whole.</param>
    public static IReadOnlyList<FindingView> Of(Report report, int width) =>
        [
            .. from finding in report.Findings
            group finding by (finding.Code, finding.Message, Whole: finding.Entry is null ? finding : null) into same
            let first = same.First()
            let detail = first.Code.EndsWith("-entry", StringComparison.Ordinal)
                ? string.Join('\n', same.Select(finding => finding.Detail))
                : first.Detail
            let evidence = string.Join(
                '\n',
                ExampleLines(first.Example, width).Prepend(detail).Where(line => line?.Length > 0)
            )
            select new FindingView(
                first.Code,
                first.Severity,
                string.Join(", ", same.Select(finding => finding.Entry).OfType<string>().Distinct()),
                first.File is { } file
                    ? $"{file}{(first.Line is { } line ? $", line {line}" : "")}: {first.Message}"
                    : first.Message,
                detail,
                first.Example,
                evidence.Length > 0 ? evidence : null
            ),
        ];

    /// <summary>Every finding in full, for a service that shows plain text.</summary>
    public static string AsText(Report report) =>
        SafeText.Visible(
            string.Join(
                "\n\n",
                Of(report, width: 70)
                    .Select(finding =>
                        string.Join(
                            '\n',
                            new[]
                            {
                                $"{finding.Title()}: {finding.Message}",
                                finding.Evidence,
                                finding.Example?.Command,
                            }.OfType<string>()
                        )
                    )
            )
        );

    public string Title() => $"{Spelling.Kebab(Severity)} {Code}{(Entries.Length > 0 ? $" ({Entries})" : "")}";

    /// <summary>The first column, from 0, of the stretch of the rows that is worth showing.</summary>
    public static int FirstColumn(Example example, int width) =>
        example.PartsAtColumn is { } column && column > width - Lead ? column - 1 - Lead : 0;

    public static IEnumerable<string?> ExampleLines(Example? example, int width)
    {
        if (example is null)
            yield break;

        var start = FirstColumn(example, width);
        string Cut(string? text, int from = 0) =>
            text is null ? "(null)"
            : text.Length == 0 ? "(empty)"
            : SafeText.Shorten((from > 0 ? "…" : "") + SafeText.OneLine(text[Math.Min(from, text.Length)..]), width);
        string Sequence(string letters) =>
            letters.Length <= width
                ? Cut(letters)
                : $"{SafeText.Shorten(letters, width - 16)} ({letters.Length} letters)";
        var widest = new[] { example.Expected, example.Actual }
            .OfType<ShownAnswer>()
            .Max(answer => Cut(answer.AlignedA, start).Length);
        string Answer(string label, ShownAnswer answer) =>
            $"{label, -9} {Cut(answer.AlignedA, start).PadRight(widest)}   log score {answer.LogScore:G12}\n{"", -9} {Cut(answer.AlignedB, start)}";

        yield return $"Case      {example.Case}{(example.ShrunkFrom is { } letters ? $", shrunk from {letters} letters in all" : "")}";
        yield return $"          λ = {example.Lambda}, μ = {example.Mu}, t = {example.T}, π = ({string.Join(", ", example.Pi)})";
        yield return $"A         {Sequence(example.A)}";
        yield return $"B         {Sequence(example.B)}";
        yield return Answer("Expected", example.Expected);
        yield return example.Actual is null ? null : Answer("Actual", example.Actual);
        yield return example.PartsAtColumn is { } column
            ? $"{"", -10}{"^".PadLeft(column - start + (start > 0 ? 1 : 0))} the rows part at column {column}"
                + example.Loss switch
                {
                    null => "",
                    < 1e-9 => ", at no loss",
                    var loss => $" and lose {loss:G4} in log-likelihood",
                }
            : null;
        yield return example.Printed is null ? null : $"Printed   {example.Printed.Replace("\n", $"\n{"", -10}")}";
    }
}
