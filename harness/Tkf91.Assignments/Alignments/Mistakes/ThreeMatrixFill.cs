using Tkf91.Assignments.Formulas;
using Tkf91.Assignments.Measuring;
using Tkf91.Assignments.Pairs;

namespace Tkf91.Assignments.Alignments.Mistakes;

/// <summary>For M0, M1, M2 and the final score in turn: the matrices that its maximum is taken over.</summary>
internal sealed record Transitions(IReadOnlyList<int[]> Sources)
{
    public const int FinalScore = 3;

    public static Transitions OfSheet { get; } =
        new([
            [0, 1, 2],
            [0, 1, 2],
            [1, 2],
            [0, 1, 2],
        ]);

    public Transitions With(int target, int[] sources) =>
        new([.. Sources.Select((own, index) => index == target ? sources : own)]);
}

/// <summary>The sheet's three matrices for a small pair, with any factors and any of its transitions.</summary>
internal sealed class ThreeMatrixFill
{
    private const double Never = double.NegativeInfinity;

    private readonly Transitions transitions;
    private readonly double[,,] cells;
    private readonly int n;
    private readonly int m;

    public ThreeMatrixFill(Pair pair, ColumnWeights weights, Transitions transitions)
    {
        this.transitions = transitions;
        n = pair.A.Length;
        m = pair.B.Length;
        cells = new double[n + 1, m + 1, Step.Right.Count];

        var a = ColumnWeights.Codes(pair.A);
        var b = ColumnWeights.Codes(pair.B);
        SetBorders(weights.LeftColumn(a), weights.TopRow(b));
        for (var i = 1; i <= n; i++)
        {
            for (var j = 1; j <= m; j++)
            {
                foreach (var (matrix, step) in Step.Right.Index())
                {
                    cells[i, j, matrix] =
                        weights[step.Kind, a[i], b[j]] + BestFor(matrix, i - step.Down, j - step.Across).Score;
                }
            }
        }
    }

    public double Score => BestFor(Transitions.FinalScore, n, m).Score;

    /// <summary>The cells of a best path, from the origin.</summary>
    public List<(int I, int J)> BestPath()
    {
        List<(int I, int J)> path = [(n, m)];
        var matrix = Transitions.FinalScore;
        while (path[0] is var (i, j) && i + j > 0)
        {
            matrix = (i, j) switch
            {
                (_, 0) => 0,
                (0, _) => 2,
                _ => BestFor(matrix, i, j).Matrix,
            };
            path.Insert(0, (i - Step.Right[matrix].Down, j - Step.Right[matrix].Across));
        }

        return path;
    }

    private void SetBorders(double[] leftColumn, double[] topRow)
    {
        void SetOnly(int i, int j, int own, double score)
        {
            for (var matrix = 0; matrix < Step.Right.Count; matrix++)
                cells[i, j, matrix] = matrix == own ? score : Never;
        }

        SetOnly(0, 0, 1, topRow[0]);
        for (var i = 1; i <= n; i++)
            SetOnly(i, 0, 0, leftColumn[i]);
        for (var j = 1; j <= m; j++)
            SetOnly(0, j, 2, topRow[j]);
    }

    private (int Matrix, double Score) BestFor(int target, int i, int j)
    {
        var best = (Matrix: 1, Score: Never);
        foreach (var source in transitions.Sources[target])
        {
            if (cells[i, j, source] > best.Score)
                best = (source, cells[i, j, source]);
        }

        return best;
    }
}
