using System.Runtime.InteropServices;
using System.Text;

namespace Tkf91.Classics.Mums;

/// <summary>
/// The parts of a sequence that can be in a match. Every occurrence of a match is covered by words of the minimum
/// length that the other sequence has too. So the rest can be left out, and no match is lost or becomes unique.
/// </summary>
internal sealed class SharedRegions
{
    private readonly List<(int Start, int End)> regions = [];

    // Where each region begins once they are written one after another, each followed by a separator.
    private readonly List<int> offsets = [];

    private SharedRegions() { }

    public int WrittenLength => regions.Count == 0 ? 0 : offsets[^1] + regions[^1].End - regions[^1].Start + 1;

    public static SharedRegions Of(ReadOnlySpan<char> own, ReadOnlySpan<char> other, int wordLength)
    {
        var filter = new WordFilter(other.Length);
        for (var words = new WordHashes(other, wordLength, filter); words.ReadBlock(); )
        {
            foreach (var hash in words.Hashes)
                filter.Add(hash);
        }

        var shared = new SharedRegions();
        var start = 0;
        for (var words = new WordHashes(own, wordLength, filter); words.ReadBlock(); )
        {
            foreach (var hash in words.Hashes)
            {
                if (filter.MayHold(hash))
                    shared.Cover(start, start + wordLength);
                start++;
            }
        }

        return shared;
    }

    public void Write(ReadOnlySpan<char> sequence, Span<byte> text, byte separator)
    {
        text.Fill(separator);
        for (var i = 0; i < regions.Count; i++)
            Encoding.ASCII.GetBytes(sequence[regions[i].Start..regions[i].End], text[offsets[i]..]);
    }

    /// <summary>The position in the sequence of a letter that was written at this one.</summary>
    public int Original(int written)
    {
        var found = offsets.BinarySearch(written);
        var region = found >= 0 ? found : ~found - 1;
        return regions[region].Start + written - offsets[region];
    }

    private void Cover(int start, int end)
    {
        if (regions.Count > 0 && start <= regions[^1].End)
        {
            CollectionsMarshal.AsSpan(regions)[^1].End = end;
            return;
        }

        offsets.Add(WrittenLength);
        regions.Add((start, end));
    }
}
