using Bogus;
using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Sequences;
using Tkf91.Grader.Records;
using static Tkf91.Assignments.Classics.CaseKind;

namespace Tkf91.Assignments.Transcripts;

internal static class EditCases
{
    private const string Characters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 .,";

    // A bit-parallel solution goes wrong where one word ends and the next begins.
    private static readonly int[] WordLengths = [31, 32, 33, 63, 64, 65, 127, 128, 129, 256, 257];

    public static IEnumerable<CaseKind> Kinds =>
        [
            new("basics", "Short pairs of DNA, related and not.", Share: 3, Basics),
            new("ends", "One text starts or ends long before the other.", Share: 2, Ends),
            new("repeats", "Runs, repeats and swapped neighbours, where many transcripts tie.", Share: 2, Repeats),
            new("text", "Letters of both cases, digits, spaces and punctuation.", Share: 1, Texts),
            new("long", "Lengths around multiples of 32, distant shifts, and primates' DNA.", Share: 3, Long),
            new("empty", "One text is empty, or both are.", Share: 1, Empty) { IsMinor = true },
        ];

    public static Values Related(Randomizer random, int length)
    {
        var a = random.Letters(length);
        return Line(a, random.Mutated(a, replaced: 0.1, gaps: 0.04, longestGap: 3));
    }

    public static Values Unrelated(Randomizer random, int length) =>
        Line(random.Letters(length), random.Letters(length));

    private static IEnumerable<(string, Values)> Basics(Randomizer random) =>
        [
            ("lecture", Line("TAGGC", "AATCGG")),
            .. Numbered("related", 8, () => Edited(random, random.Letters(random.Int(10, 30)))),
            .. Numbered("unrelated", 6, () => Line(Some(random, 1, 14), Some(random, 1, 14))),
            .. Numbered("same", 1, () => Around(random, Some(random, 5, 20), "", "")),
        ];

    private static IEnumerable<(string, Values)> Ends(Randomizer random) =>
        [
            .. Numbered("prefix", 4, () => Around(random, Some(random, 8, 16), Some(random, 3, 9, "T"), "")),
            .. Numbered("suffix", 4, () => Around(random, Some(random, 8, 16), "", Some(random, 3, 9, "T"))),
            .. Numbered("inside", 2, () =>
                Around(random, Some(random, 1, 3), Some(random, 20, 70), Some(random, 9, 70))
            ),
        ];

    private static IEnumerable<(string, Values)> Repeats(Randomizer random) =>
        [
            .. Numbered("run", 2, () => Line(Some(random, 1, 70, "A"), Some(random, 1, 70, "A"))),
            .. Numbered("disjoint", 2, () => Line(Some(random, 3, 20, "AC"), Some(random, 3, 20, "GT"))),
            .. Numbered("tandem", 4, () => Edited(random, string.Concat(Enumerable.Repeat(Some(random, 2, 4), 9)))),
            .. Numbered("swap", 4, () => Framed(random, "AC", "CA")),
        ];

    private static IEnumerable<(string, Values)> Texts(Randomizer random) =>
        [
            .. Numbered("line", 5, () => Edited(random, Some(random, 15, 50, Characters), Characters)),
            .. Numbered("case", 3, () => Framed(random, "gattaca", "GatTAca")),
        ];

    private static IEnumerable<(string, Values)> Long(Randomizer random)
    {
        var primates = RealSequences.In("primates.fasta");
        Values Primates()
        {
            var (two, start) = (random.ListItems(primates, 2), random.Int(0, 250));
            return Line(two[0].Letters.Substring(start, 600), two[1].Letters.Substring(start + random.Int(0, 20), 580));
        }

        return
        [
            .. WordLengths.Select(length => ($"length-{length}", Edited(random, random.Letters(length)))),
            .. Numbered("unrelated", 2, () => Unrelated(random, random.Int(130, 300))),
            .. Numbered("shifted", 2, () => Shifted(random, shared: 260, shift: random.Int(70, 100))),
            .. Numbered("primates", 2, Primates),
        ];
    }

    private static IEnumerable<(string, Values)> Empty(Randomizer random) =>
        [("both", Line("", "")), ("a", Line("", Some(random, 6, 20))), ("b", Line(Some(random, 6, 20), ""))];

    private static Values Edited(Randomizer random, string a, string alphabet = RandomLetters.Dna)
    {
        var b = random.Mutated(a, replaced: 0.15, gaps: 0.15, longestGap: 2, alphabet);
        return Line(a, b == "" ? a : b);
    }

    private static Values Around(Randomizer random, string core, string before, string after) =>
        random.Bool() ? Line(core, before + core + after) : Line(before + core + after, core);

    private static Values Framed(Randomizer random, string inA, string inB)
    {
        var (before, after) = (Some(random, 3, 9), Some(random, 3, 9));
        return Line(before + inA + after, before + inB + after);
    }

    /// <summary>The lengths are equal, yet the best path leaves any narrow band around the main diagonal.</summary>
    private static Values Shifted(Randomizer random, int shared, int shift)
    {
        var core = random.Letters(shared);
        return Line(Some(random, shift, shift, "T") + core, core + Some(random, shift, shift, "G"));
    }

    private static string Some(Randomizer random, int fewest, int most, string alphabet = RandomLetters.Dna) =>
        random.Letters(random.Int(fewest, most), alphabet);

    private static Values Line(string a, string b) => new() { ["a"] = a, ["b"] = b };
}
