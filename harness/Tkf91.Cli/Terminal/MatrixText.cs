using System.Numerics;
using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Grader;
using Tkf91.Grader.Common;
using Tkf91.Reference;
using Tkf91.Reference.Exact;
using Tkf91.Reference.Model;

namespace Tkf91.Cli.Terminal;

/// <summary>The sheet's three matrices for a small pair, to compare with one's own.</summary>
internal sealed class MatrixText
{
    private const int MostLetters = 30;

    // The sheet numbers its matrices by the column that an alignment ends in.
    private const int GapInB = 0;
    private const int TwoLetters = 1;
    private const int GapInA = 2;

    private readonly string a;
    private readonly string b;
    private readonly bool asProbabilities;
    private readonly Dictionary<(int Matrix, int I, int J), double> logarithms = [];
    private readonly HashSet<(int Matrix, int I, int J)> path = [(TwoLetters, 0, 0)];

    private MatrixText(Tkf91Model model, string a, string b, bool asProbabilities)
    {
        this.a = a;
        this.b = b;
        this.asProbabilities = asProbabilities;

        double Logarithm(BigInteger? exact) =>
            exact is { } value ? model.Terms.Arithmetic.ToDouble(value) : double.NegativeInfinity;

        var oracle = new ThreeMatrixOracle(model.Terms, model.Boundary, a, b, watch: (i, j, m0, m1, m2) =>
        {
            logarithms[(GapInB, i, j)] = Logarithm(m0);
            logarithms[(TwoLetters, i, j)] = Logarithm(m1);
            logarithms[(GapInA, i, j)] = Logarithm(m2);
        });
        var (rowA, rowB) = oracle.Trace(TieOrder.Canonical);
        foreach (var (column, (i, j)) in AlignmentPath.Cells(rowA, rowB).Index())
            path.Add((MatrixOf(rowA[column], rowB[column]), i, j));
    }

    public static string Of(Tkf91Model model, string a, string b, bool asProbabilities)
    {
        if (Math.Max(a.Length, b.Length) > MostLetters)
        {
            throw new InputException(
                $"matrices are printed for at most {MostLetters} letters a sequence, "
                    + $"and these have {a.Length} and {b.Length}; use a shorter pair."
            );
        }

        var text = new MatrixText(model, a, b, asProbabilities);
        var tables = string.Join("\n\n", text.Table(GapInB), text.Table(TwoLetters), text.Table(GapInA));
        var kind = asProbabilities ? "Probabilities" : "Natural logarithms";
        return $"\n{kind}. A runs down and B across, and * marks the path.\n\n{tables}\n";
    }

    private static int MatrixOf(char inA, char inB) =>
        (inA, inB) switch
        {
            (_, Dna.Gap) => GapInB,
            (Dna.Gap, _) => GapInA,
            _ => TwoLetters,
        };

    private string Table(int matrix)
    {
        var columns = Enumerable.Range(0, b.Length + 1).ToList();
        string[] Row(char letter, int i) => [$"{letter}", .. columns.Select(j => Cell(matrix, i, j))];

        string[] heading = [$"M{matrix}", "", .. b.Select(letter => $"{letter} ")];
        var rows = $" {a}".Select(Row);
        return TextTable.Format([heading, .. rows], rightAligned: [.. columns.Select(j => j + 1)]);
    }

    private string Cell(int matrix, int i, int j)
    {
        var mark = path.Contains((matrix, i, j)) ? "*" : " ";
        return Number(logarithms[(matrix, i, j)]) + mark;
    }

    private string Number(double logarithm)
    {
        if (double.IsNegativeInfinity(logarithm))
            return asProbabilities ? "0" : "-inf";

        return asProbabilities ? $"{Math.Exp(logarithm):0.00000e+00}" : $"{logarithm:0.000000}";
    }
}
