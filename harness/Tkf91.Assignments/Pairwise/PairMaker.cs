using Bogus;
using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Sequences;
using Tkf91.Classics.Scoring;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Pairwise;

/// <summary>The pairs in the cases. For a local alignment, what they share lies amid other letters.</summary>
internal sealed class PairMaker(Randomizer random, bool isLocal)
{
    public static Values Timed(Randomizer random, int length, bool related)
    {
        var a = random.Letters(length);
        var b = related ? random.Mutated(a, replaced: 0.1, gaps: 0.02, longestGap: 6) : random.Letters(length);
        return Line((a, b), Substitutions.Simple(2, -3), GapCost.Affine(5, 2));
    }

    public static Values Line((string A, string B) pair, Substitutions scores, GapCost gaps) =>
        PairLine.Of(new(pair.A, pair.B, scores, gaps, IsLocal: false));

    public string Some(int fewest, int most, string alphabet = RandomLetters.Dna) =>
        random.Letters(random.Int(fewest, most), alphabet);

    /// <summary>They share a letter, so that only the minor group ever has an empty answer.</summary>
    public (string, string) Unrelated(int lengthA, int lengthB)
    {
        var (a, b) = (random.Letters(lengthA), random.Letters(lengthB - 1));
        return InEitherOrder(a, b.Insert(random.Int(0, b.Length), $"{a[random.Int(0, a.Length - 1)]}"));
    }

    /// <summary>One has a few letters more in its middle, which call for a gap.</summary>
    public (string, string) Related(int length, string alphabet = RandomLetters.Dna)
    {
        var a = random.Letters(length, alphabet);
        var b = random.Mutated(a, replaced: 0.12, gaps: 0.06, longestGap: 3, alphabet);
        return Flanked(a, b.Insert(b.Length / 2, Some(1, 5, alphabet)), alphabet);
    }

    /// <summary>Equal but for these two pieces in their middles.</summary>
    public (string, string) Differing(string inA, string inB, int side = 10)
    {
        var (before, after) = (Some(side, side + 3), Some(side, side + 3));
        return Flanked(before + inA + after, before + inB + after, RandomLetters.Dna);
    }

    /// <summary>Equal but for what stands before and after them.</summary>
    public (string, string) WithEnds((string A, string B) before, (string A, string B) after, int shared = 12)
    {
        var core = Some(shared, shared + 6);
        return InEitherOrder(before.A + core + after.A, before.B + core + after.B);
    }

    public (string, string) Primates(int length)
    {
        var two = random.ListItems(RealSequences.In("primates.fasta"), 2);
        var start = random.Int(0, 400);
        return (two[0].Letters.Substring(start, length), two[1].Letters.Substring(start + random.Int(5, 30), length));
    }

    private (string, string) InEitherOrder(string one, string other) => random.Bool() ? (one, other) : (other, one);

    private (string, string) Flanked(string a, string b, string alphabet)
    {
        string Flank() => isLocal ? Some(0, 6, alphabet) : "";
        return InEitherOrder(Flank() + a + Flank(), Flank() + b + Flank());
    }
}
