using Tkf91.Classics.Edits;
using Tkf91.Classics.Mums;

namespace Tkf91.Classics.Genomes;

/// <summary>
/// Aligns what lies between the matches of a chain. The gaps of one level do not overlap and the minimum length halves
/// from level to level, so the work is linear in the letters, times the logarithm of that length.
/// </summary>
internal sealed class GapCloser(RowWriter rows, int shortGap)
{
    private const int Window = 1000;

    /// <summary>Writes the rows up to the given ends. The chain counts from where the rows stand now.</summary>
    public void Follow(List<Mum> chain, int endA, int endB, int minLength)
    {
        var (originA, originB) = (rows.UsedA, rows.UsedB);
        foreach (var match in chain)
        {
            Close(originA + match.StartA, originB + match.StartB, minLength / 2);
            rows.Pair(match.Length);
        }

        Close(endA, endB, minLength / 2);
    }

    private void Close(int endA, int endB, int minLength)
    {
        if (ShorterSide(endA, endB) <= shortGap)
        {
            CloseExactly(endA, endB);
        }
        else if (minLength == 0)
        {
            CloseByWindows(endA, endB);
        }
        else
        {
            // Unique within the gap is enough, so this also finds copies of what is repeated elsewhere.
            var matches = MumFinder.Among(rows.RestOfA(endA), rows.RestOfB(endB), minLength);
            Follow(Chaining.Heaviest(matches), endA, endB, minLength);
        }
    }

    private void CloseExactly(int endA, int endB)
    {
        var a = rows.RestOfA(endA);
        var b = rows.RestOfB(endB);
        if (a.IsEmpty)
            rows.Insert(b.Length);
        else if (b.IsEmpty)
            rows.Delete(a.Length);
        else if (a.Length == 1 && b.Length == 1)
            rows.Pair(1);
        else
            rows.Replay(Transcript(a, b));
    }

    /// <summary>
    /// For a gap without any unique match, which is a repeat as a rule. A window's alignment is forced into its far
    /// corner, so only its first half is kept.
    /// </summary>
    private void CloseByWindows(int endA, int endB)
    {
        while (ShorterSide(endA, endB) > Window)
        {
            var transcript = Transcript(rows.RestOfA(endA)[..Window], rows.RestOfB(endB)[..Window]);
            rows.Replay(transcript.AsSpan(0, Window / 2));
        }

        CloseExactly(endA, endB);
    }

    private int ShorterSide(int endA, int endB) => Math.Min(endA - rows.UsedA, endB - rows.UsedB);

    private static string Transcript(ReadOnlySpan<char> a, ReadOnlySpan<char> b) =>
        EditDistance.Script(a.ToString(), b.ToString()).Transcript;
}
