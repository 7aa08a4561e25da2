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
    private const double LongestSide = 220,
        ShortestSide = 60,
        LargestCell = 56;
    private const int MostLetters = 16;

    /// <summary>Null unless there are two different paths.</summary>
    public static PathFigure? Of(ShownAlignment example)
    {
        if (example is not { Loss: not null, PartsAtColumn: not null, Actual: { } actual })
            return null;

        var cell = Math.Min(LargestCell, LongestSide / Math.Max(example.A.Length, example.B.Length));
        double StepOf(string letters) => cell < LargestCell ? Math.Max(cell, ShortestSide / letters.Length) : cell;
        var (down, across) = (StepOf(example.A), StepOf(example.B));
        string Points(ScoredRows answer)
        {
            // Only the corners of a path are needed to draw it.
            List<(int I, int J)> cells = [(0, 0), .. AlignmentPath.Cells(answer.RowA!, answer.RowB!)];
            return string.Join(
                ' ',
                cells
                    .Where(
                        (at, k) =>
                            k == 0
                            || k == cells.Count - 1
                            || (2 * at.I, 2 * at.J)
                                != (cells[k - 1].I + cells[k + 1].I, cells[k - 1].J + cells[k + 1].J)
                    )
                    .Select(at => $"{at.J * across:0.#},{at.I * down:0.#}")
            );
        }

        return new(
            Math.Round(example.B.Length * across, 1),
            Math.Round(example.A.Length * down, 1),
            Ticks(example.A, down),
            Ticks(example.B, across),
            Points(example.Expected),
            Points(actual)
        );
    }

    private static Tick[] Ticks(string letters, double step) =>
        letters.Length <= MostLetters && step >= LongestSide / MostLetters
            ? [.. letters.Select((letter, index) => new Tick(Math.Round((index + 1) * step, 1), $"{letter}"))]
            :
            [
                .. new[] { letters.Length / 2, letters.Length }.Select(position => new Tick(
                    Math.Round(position * step, 1),
                    $"{position}"
                )),
            ];
}
