namespace Tkf91.Classics.Chance;

/// <summary>
/// The SplitMix64 generator. Unlike <see cref="Random"/>, it gives unrelated numbers for neighbouring seeds, and the
/// same ones in every version of .NET.
/// </summary>
/// <param name="seed">Any number.</param>
/// <param name="stream">Tells apart the generators of one seed, such as those of a search's restarts.</param>
internal sealed class SplitMix(int seed, int stream = 0)
{
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    private ulong state = Scrambled(((ulong)(uint)stream << 32) | (uint)seed);

    /// <summary>From 0 up to, but without, 1.</summary>
    public double Fraction() => (long)(Next() >> 11) * (1.0 / (1L << 53));

    /// <summary>From 0 up to, but without, the count.</summary>
    public int Below(int count) => (int)Math.BigMul(Next(), (ulong)count, out _);

    /// <summary>An index, drawn with these probabilities.</summary>
    public int Pick(ReadOnlySpan<double> probabilities)
    {
        var left = Fraction();
        var index = 0;

        // Counting has no branch to mispredict. The last index takes what rounding leaves over.
        foreach (var probability in probabilities[..^1])
        {
            left -= probability;
            index += left >= 0 ? 1 : 0;
        }

        return index;
    }

    public void Shuffle<T>(Span<T> items)
    {
        for (var last = items.Length - 1; last > 0; last--)
        {
            var other = Below(last + 1);
            (items[last], items[other]) = (items[other], items[last]);
        }
    }

    private static ulong Scrambled(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    private ulong Next()
    {
        state += GoldenRatio;
        return Scrambled(state);
    }
}
