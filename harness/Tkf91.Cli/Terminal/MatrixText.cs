using System.Numerics;
using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Grader;
using Tkf91.Reference;
using Tkf91.Reference.Exact;
using Tkf91.Reference.Model;

namespace Tkf91.Cli.Terminal;

/// <summary>The sheet's three matrices for a small pair, to compare with one's own.</summary>
internal static class MatrixText
{
    private const int MostLetters = 30;

    public static string Of(Tkf91Model model, string a, string b, bool asProbabilities)
    {
        if (Math.Max(a.Length, b.Length) > MostLetters)
        {
            throw new InputException(
                $"matrices are printed for at most {MostLetters} letters a sequence, and these have {a.Length} and {b.Length}; use a shorter pair."
            );
        }

        var cells = new Dictionary<(int I, int J), BigInteger?[]>();
        var (rowA, rowB) = new ThreeMatrixOracle(model.Terms, model.Boundary, a, b, watch: (i, j, m0, m1, m2) =>
            cells[(i, j)] = [m0, m1, m2]
        ).Trace(TieOrder.Canonical);
        var path = AlignmentPath
            .Cells(rowA, rowB)
            .Select(
                (cell, column) =>
                    (
                        cell,
                        rowB[column] == Dna.Gap ? 0
                        : rowA[column] == Dna.Gap ? 2
                        : 1
                    )
            )
            .Append(((0, 0), 1))
            .ToHashSet();

        string Cell(int matrix, int i, int j) =>
            (
                cells[(i, j)][matrix] is { } value ? model.Terms.Arithmetic.ToDouble(value) : double.NegativeInfinity
            ) switch
            {
                double.NegativeInfinity => asProbabilities ? "0" : "-inf",
                var logarithm => asProbabilities ? $"{Math.Exp(logarithm):0.00000e+00}" : $"{logarithm:0.000000}",
            } + (path.Contains(((i, j), matrix)) ? "*" : " ");

        string Table(int matrix) =>
            TextTable.Format(
                [
                    [$"M{matrix}", "", .. b.Select(letter => $"{letter} ")],
                    .. $" {a}".Select(
                        (letter, i) =>
                            (string[])
                                [$"{letter}", .. Enumerable.Range(0, b.Length + 1).Select(j => Cell(matrix, i, j))]
                    ),
                ],
                [.. Enumerable.Range(1, b.Length + 1)]
            );

        return $"\n{(asProbabilities ? "Probabilities" : "Natural logarithms")}. A runs down and B across, and * marks the path.\n\n{string.Join("\n\n", Enumerable.Range(0, 3).Select(Table))}\n";
    }
}
