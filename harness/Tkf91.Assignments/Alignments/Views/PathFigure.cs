using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Grader.Common;

namespace Tkf91.Assignments.Alignments.Views;

/// <summary>The expected and the actual alignment as paths through the matrix, from the top left corner.</summary>
/// <param name="Rows">The letters of A, or for a long sequence some of its positions.</param>
/// <param name="Expected">The points of a line, as SVG takes them.</param>
internal sealed record PathFigure(
    double Width,
    double Height,
    IReadOnlyList<Tick> Rows,
    IReadOnlyList<Tick> Columns,
    string Expected,
    string Actual
)
{
    private const double LongestSide = 220;
    private const double ShortestSide = 60;
    private const double LargestCell = 56;
    private const int MostLetters = 16;

    /// <summary>Null unless there are two different paths.</summary>
    public static PathFigure? Of(ShownAlignment example)
    {
        if (example is not { Loss: not null, PartsAtColumn: not null, Actual: { } actual })
            return null;

        var cell = Math.Min(LargestCell, LongestSide / Math.Max(example.A.Length, example.B.Length));
        double StepOf(string letters) => cell < LargestCell ? Math.Max(cell, ShortestSide / letters.Length) : cell;
        var down = StepOf(example.A);
        var across = StepOf(example.B);
        string Points(ScoredRows answer) =>
            string.Join(' ', Corners(answer).Select(at => $"{at.J * across:0.#},{at.I * down:0.#}"));

        return new(
            Math.Round(example.B.Length * across, 1),
            Math.Round(example.A.Length * down, 1),
            Ticks(example.A, down),
            Ticks(example.B, across),
            Points(example.Expected),
            Points(actual)
        );
    }

    /// <summary>The ends of a path and the cells at which it turns, which are all that is needed to draw it.</summary>
    private static IEnumerable<(int I, int J)> Corners(ScoredRows answer)
    {
        List<(int I, int J)> cells = [(0, 0), .. AlignmentPath.Cells(answer.RowA!, answer.RowB!)];
        (int, int) StepTo(int k) => (cells[k].I - cells[k - 1].I, cells[k].J - cells[k - 1].J);
        return cells.Where((_, k) => k == 0 || k == cells.Count - 1 || StepTo(k) != StepTo(k + 1));
    }

    private static Tick[] Ticks(string letters, double step)
    {
        Tick At(int position, object label) => new(Math.Round(position * step, 1), $"{label}");

        var hasRoomForEach = letters.Length <= MostLetters && step >= LongestSide / MostLetters;
        if (hasRoomForEach)
            return [.. letters.Select((letter, index) => At(index + 1, letter))];

        var middle = letters.Length / 2;
        return [At(middle, middle), At(letters.Length, letters.Length)];
    }
}
