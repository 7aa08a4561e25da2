using Tkf91.Classics.Mums;

namespace Tkf91.Classics.Genomes;

/// <summary>Aligns long, similar sequences by chaining their unique matches and closing the gaps between.</summary>
public static class GenomeAligner
{
    /// <summary>The greatest <c>shortGap</c>. Closing the gaps takes about that many cells for each letter.</summary>
    public const int MaxShortGap = 10_000;

    /// <summary>An alignment that contains a heaviest chain. It need not be the best of all alignments.</summary>
    /// <param name="a">The first sequence.</param>
    /// <param name="b">The second sequence.</param>
    /// <param name="minLength">The length of the shortest match that may be in the chain.</param>
    /// <param name="shortGap">
    /// A gap with at most this many letters in one of the sequences is closed with the fewest edits. A longer one is
    /// aligned by the same method, with half the minimum length.
    /// </param>
    /// <exception cref="ClassicsInputException">
    /// <see cref="MumFinder"/> refuses the input, a sequence holds '-', or <paramref name="shortGap"/> is out of range.
    /// </exception>
    public static GenomeAlignment Align(string a, string b, int minLength = 20, int shortGap = 1000)
    {
        MumFinder.Check(a, b, minLength);
        if (a.Contains('-') || b.Contains('-'))
            throw new ClassicsInputException("A sequence holds '-'. Give the sequences without their gaps.");
        if (shortGap is < 0 or > MaxShortGap)
            throw new ClassicsInputException($"A short gap may have 0 to {MaxShortGap:N0} letters, not {shortGap:N0}.");

        var matches = MumFinder.Among(a, b, minLength);
        var chain = Chaining.Heaviest(matches);
        var rows = new RowWriter(a, b);
        new GapCloser(rows, shortGap).Follow(chain, a.Length, b.Length, minLength);
        return new(matches, chain, rows.RowA, rows.RowB);
    }
}
