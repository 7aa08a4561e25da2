namespace Tkf91.Reference.Simulation;

/// <summary>
/// SplitMix64 (Steele, Lea and Flood 2014). The framework's seeded generator gives related draws for neighbouring
/// seeds, and people use the seeds 1, 2, 3 for runs that must be independent.
/// </summary>
internal sealed class SeededRandom(long seed) : Random(0)
{
    private ulong state = Mixed((ulong)seed);

    public override int Next() => (int)(Sample() * int.MaxValue);

    public override double NextDouble() => Sample();

    // The base class takes its other draws from here.
    protected override double Sample()
    {
        state += 0x9E3779B97F4A7C15;
        return (Mixed(state) >> 11) / (double)(1L << 53);
    }

    public static ulong Mixed(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
