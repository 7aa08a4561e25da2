namespace Tkf91.Classics.Pairwise.General;

/// <summary>What a traceback needs of one cell: how its three scores rank, and the lengths of its two gaps.</summary>
internal readonly struct Choices(
    bool isStart,
    double pair,
    (double Score, int Length) down,
    (double Score, int Length) across
)
{
    private readonly int downLength = down.Length;
    private readonly int acrossLength = across.Length;
    private readonly Move beforeDown = pair >= across.Score ? Move.Pair : Move.Across;
    private readonly Move beforeAcross = pair >= down.Score ? Move.Pair : Move.Down;
    private readonly Move betterGap = down.Score >= across.Score ? Move.Down : Move.Across;

    /// <summary>Whether the empty alignment stands in the place of one that ends in a pair.</summary>
    public bool IsStart { get; } = isStart;

    public Move Best => beforeDown == Move.Pair && beforeAcross == Move.Pair ? Move.Pair : betterGap;

    /// <summary>The best way into this cell, for a path that leaves it by that move.</summary>
    public Move BestBefore(Move next) =>
        next switch
        {
            Move.Down => beforeDown,
            Move.Across => beforeAcross,
            _ => Best,
        };

    public int Length(Move move) =>
        move switch
        {
            Move.Down => downLength,
            Move.Across => acrossLength,
            _ => 1,
        };
}
