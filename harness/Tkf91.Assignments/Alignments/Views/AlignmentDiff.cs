using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Grader.Common;

namespace Tkf91.Assignments.Alignments.Views;

/// <summary>A stretch of one row.</summary>
/// <param name="Differs">Whether the other alignment lacks these columns.</param>
internal sealed record Stretch(string Text, bool Differs);

internal sealed record DiffRows(string Label, string LogScore, IEnumerable<IEnumerable<Stretch>> Rows);

/// <summary>The expected and the actual rows around the place where they part.</summary>
/// <param name="Columns">Which columns are shown, if not all are.</param>
internal sealed record AlignmentDiff(IReadOnlyList<DiffRows> Answers, string? Columns, string? Loss)
{
    public const int Width = 48;

    public static AlignmentDiff Of(ShownAlignment example)
    {
        var start = example.FirstColumn(Width);
        DiffRows Rows(string label, ScoredRows own, ScoredRows? other)
        {
            var differs = Differences(own, other, areAlignments: example.Loss is not null);
            return new(
                label,
                $"{own.LogScore:G12}",
                [Stretches(own.RowA, start, differs), Stretches(own.RowB, start, differs)]
            );
        }

        List<DiffRows> answers = [Rows("Expected", example.Expected, example.Actual)];
        if (example.Actual is not null)
            answers.Add(Rows("Actual", example.Actual, example.Expected));

        string?[] rows = [example.Expected.RowA, example.Actual?.RowA, example.Actual?.RowB];
        var longest = rows.Max(row => row?.Length ?? 0);
        var isWhole = start == 0 && longest <= Width;
        var columns = isWhole ? null : $"{start + 1} to {Math.Min(start + Width, longest)} of {longest}";
        return new(answers, columns, example.LossText);
    }

    /// <summary>For each column of one answer, whether the other lacks it.</summary>
    private static Func<int, bool> Differences(ScoredRows own, ScoredRows? other, bool areAlignments)
    {
        if (other is null)
            return _ => false;

        return areAlignments ? ByPath(own, other) : ByPosition(own, other);
    }

    // After a gap in another place, every later column is shifted, but it is the same step through the matrix.
    private static Func<int, bool> ByPath(ScoredRows own, ScoredRows other)
    {
        var steps = Steps(own).ToList();
        var shared = Steps(other).ToHashSet();
        return column => !shared.Contains(steps[column]);
    }

    private static IEnumerable<((int I, int J) From, (int I, int J) To)> Steps(ScoredRows answer)
    {
        var cells = AlignmentPath.Cells(answer.RowA!, answer.RowB!);
        return cells.Prepend((0, 0)).Zip(cells);
    }

    private static Func<int, bool> ByPosition(ScoredRows own, ScoredRows other) =>
        column =>
            own.RowA?.ElementAtOrDefault(column) != other.RowA?.ElementAtOrDefault(column)
            || own.RowB?.ElementAtOrDefault(column) != other.RowB?.ElementAtOrDefault(column);

    private static List<Stretch> Stretches(string? row, int start, Func<int, bool> differs)
    {
        if (string.IsNullOrEmpty(row))
            return [new(row is null ? "(null)" : "(empty)", false)];

        var stretches = new List<Stretch>();
        foreach (var (column, letter) in row.Index().Skip(start).Take(Width))
        {
            if (stretches is [.., var last] && last.Differs == differs(column))
                stretches[^1] = last with { Text = last.Text + letter };
            else
                stretches.Add(new($"{letter}", differs(column)));
        }

        return stretches.ConvertAll(stretch => stretch with { Text = SafeText.OneLine(stretch.Text) });
    }
}
