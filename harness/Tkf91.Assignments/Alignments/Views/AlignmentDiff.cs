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
        var (start, expected, actual) = (example.FirstColumn(Width), example.Expected, example.Actual);
        DiffRows Rows(string label, ScoredRows own, ScoredRows? other)
        {
            var differs =
                other is null ? _ => false
                : example.Loss is null ? ByPosition(own, other)
                : ByPath(own, other);
            return new(
                label,
                $"{own.LogScore:G12}",
                new[] { own.RowA, own.RowB }.Select(row => Stretches(row, start, differs))
            );
        }

        var longest = new[] { expected.RowA, actual?.RowA, actual?.RowB }.Max(row => row?.Length ?? 0);
        return new(
            actual is null
                ? [Rows("Expected", expected, null)]
                : [Rows("Expected", expected, actual), Rows("Actual", actual, expected)],
            start > 0 || longest > Width ? $"{start + 1} to {Math.Min(start + Width, longest)} of {longest}" : null,
            example.LossText
        );
    }

    // After a gap in another place, every later column is shifted, but it is the same step through the matrix.
    private static Func<int, bool> ByPath(ScoredRows own, ScoredRows other)
    {
        static List<((int, int), (int, int))> Steps(ScoredRows answer) =>
            AlignmentPath.Cells(answer.RowA!, answer.RowB!) is var cells ? [.. cells.Prepend((0, 0)).Zip(cells)] : [];
        var (steps, shared) = (Steps(own), Steps(other).ToHashSet());
        return column => !shared.Contains(steps[column]);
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
