namespace Tkf91.Classics.Prizm;

/// <summary>A count for each of the three experiments, which allow no, one and two mismatches.</summary>
internal readonly record struct Levels(int Exact, int One, int Two)
{
    public const int Count = 3;

    public int this[int level] =>
        level switch
        {
            0 => Exact,
            1 => One,
            _ => Two,
        };

    public static Levels Of(Func<int, int> count) => new(count(0), count(1), count(2));

    public bool Covers(Levels other) => Exact >= other.Exact && One >= other.One && Two >= other.Two;
}
