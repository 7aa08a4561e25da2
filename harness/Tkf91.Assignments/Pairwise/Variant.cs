using Tkf91.Classics.Pairwise;
using Tkf91.Classics.Scoring;

namespace Tkf91.Assignments.Pairwise;

/// <summary>Where a recurrence reads its answer.</summary>
internal enum Ending
{
    Corner,
    LastRowOrColumn,
    Anywhere,
}

/// <summary>What a gap may follow.</summary>
internal enum GapStart
{
    AllButItsOwnKind,
    Anything,
    OnlyPairs,
}

/// <summary>The recurrence as a student may have written it. <see cref="Right"/> makes no mistake.</summary>
/// <param name="HasFloor">Whether no inner cell falls below 0.</param>
/// <param name="HasFreeBorders">Whether row 0 and column 0 hold zeros.</param>
internal sealed record Variant(bool HasFloor, bool HasFreeBorders, Ending Ending)
{
    private const double Impossible = double.NegativeInfinity;

    public GapStart GapStart { get; init; }

    /// <summary>Whether the borders hold just the cost of one gap, however the inner cells are computed.</summary>
    public bool HasPlainBorders { get; init; } = true;

    /// <summary>Whether a gap along a border can go on in the other row without being opened.</summary>
    public bool SwapsBorders { get; init; }

    /// <summary>Whether the diagonal cell and the pair's score compete, instead of being added.</summary>
    public bool HasComma { get; init; }

    /// <summary>For affine costs: what the first dash of a gap costs, given open and extend.</summary>
    public Func<double, double, double> FirstDash { get; init; } = (open, extend) => open + extend;

    public static Variant Right(bool isLocal) => new(isLocal, isLocal, isLocal ? Ending.Anywhere : Ending.Corner);

    public double Score(PairProblem pair)
    {
        var (n, m) = (pair.A.Length, pair.B.Length);
        var cells = new Cell[n + 1, m + 1];
        var result = Impossible;
        for (var i = 0; i <= n; i++)
        {
            for (var j = 0; j <= m; j++)
            {
                cells[i, j] = i == 0 || j == 0 ? Border(pair.Gaps, cells, i, j) : Inner(pair, cells, i, j);
                var edges = (i == n ? 1 : 0) + (j == m ? 1 : 0);
                if (Ending == Ending.Anywhere || edges >= (Ending == Ending.Corner ? 2 : 1))
                    result = Math.Max(result, cells[i, j].Best);
            }
        }

        return result;
    }

    private Cell Border(GapCost gaps, Cell[,] cells, int i, int j)
    {
        if (HasFreeBorders || i + j == 0)
            return new(0, Impossible, Impossible);
        if (!HasPlainBorders)
            return WithGaps(Impossible, gaps, cells, i, j);

        var score = -Cost(gaps, i + j);
        return new(Impossible, i > 0 || SwapsBorders ? score : Impossible, j > 0 || SwapsBorders ? score : Impossible);
    }

    private Cell Inner(PairProblem pair, Cell[,] cells, int i, int j)
    {
        var (before, score) = (cells[i - 1, j - 1].Best, pair.Substitutions[pair.A[i - 1], pair.B[j - 1]]);
        var paired = HasComma ? Math.Max(before, score) : before + score;
        return WithGaps(HasFloor ? Math.Max(paired, 0) : paired, pair.Gaps, cells, i, j);
    }

    private Cell WithGaps(double paired, GapCost gaps, Cell[,] cells, int i, int j)
    {
        var isAffine = gaps.Shape == GapShape.Affine;
        var longest = isAffine ? 1 : int.MaxValue;
        var down = isAffine && i > 0 ? cells[i - 1, j].Down - gaps.Extend : Impossible;
        var across = isAffine && j > 0 ? cells[i, j - 1].Across - gaps.Extend : Impossible;
        for (var length = 1; length <= Math.Min(i, longest); length++)
            down = Math.Max(down, Start(cells[i - length, j], cells[i - length, j].Across) - Cost(gaps, length));
        for (var length = 1; length <= Math.Min(j, longest); length++)
            across = Math.Max(across, Start(cells[i, j - length], cells[i, j - length].Down) - Cost(gaps, length));

        return new(paired, down, across);
    }

    private double Start(Cell cell, double oppositeGap) =>
        GapStart switch
        {
            GapStart.Anything => cell.Best,
            GapStart.OnlyPairs => cell.Pair,
            _ => Math.Max(cell.Pair, oppositeGap),
        };

    private double Cost(GapCost gaps, int length) =>
        gaps.Shape == GapShape.Affine
            ? FirstDash(gaps.Open, gaps.Extend) + (length - 1) * gaps.Extend
            : gaps.Of(length);

    private readonly record struct Cell(double Pair, double Down, double Across)
    {
        public double Best => Math.Max(Pair, Math.Max(Down, Across));
    }
}
