using Bogus;
using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Sequences;
using Tkf91.Grader.Records;
using static Tkf91.Assignments.Classics.CaseKind;

namespace Tkf91.Assignments.Mums;

internal static class MumCases
{
    public static IEnumerable<CaseKind> Kinds =>
        [
            new("related", "Related sequences of up to 200 letters.", Share: 3, random =>
                Numbered("pair", 10, () => Mutated(random, random.Int(30, 200), random.Int(5, 12)))
            ),
            new("repeats", "Matches that occur twice in one sequence, or in both.", Share: 3, random =>
                [
                    .. Numbered("twice", 6, () => Twice(random)),
                    .. Numbered("two-letters", 6, () => Random(random, random.Int(20, 70), "AT", random.Int(2, 6))),
                ]
            ),
            new("overlaps", "Runs and tandem repeats, whose occurrences overlap.", Share: 2, random =>
                [.. Numbered("tandem", 8, () => Tandem(random)), .. Numbered("whole", 2, () => Whole(random))]
            ),
            new("borders", "Matches at the ends, of just the minimum length, and out of order.", Share: 2, random =>
                [
                    .. Numbered("swapped", 6, () => Swapped(random)),
                    .. Numbered("tiny", 8, () => Random(random, random.Int(1, 8), RandomLetters.Dna, minLength: 1)),
                ]
            ),
            new("real", "Stretches of two primates' mitochondrial DNA.", Share: 1, random =>
                Numbered("primates", 4, () => Primates(random, length: 350, random.Int(8, 20)))
            ),
            new("empty", "A sequence is empty, or shorter than the minimum length.", Share: 1, random =>
                [
                    ("both", Line("", "", 1)),
                    ("a", Line("", random.Letters(9), 2)),
                    ("b", Line(random.Letters(9), "", 2)),
                    ("short", Line(random.Letters(4), random.Letters(30), 10)),
                ]
            )
            {
                IsMinor = true,
            },
        ];

    public static Values Related(Randomizer random, int length) => Mutated(random, length, minLength: 15);

    public static Values Unrelated(Randomizer random, int length) =>
        Random(random, length, RandomLetters.Dna, minLength: 10);

    public static Values Line(string a, string b, int minLength) =>
        new()
        {
            [MatchAssignment.A] = a,
            [MatchAssignment.B] = b,
            [MatchAssignment.MinLength] = minLength,
        };

    public static Values Primates(Randomizer random, int length, int minLength)
    {
        var start = random.Int(0, 850 - length);
        var pair = random.ListItems(RealSequences.In("primates.fasta"), 2);
        string Part(int index) => pair[index].Letters.Substring(start + random.Int(0, 20), length);
        return Line(Part(0), Part(1), minLength);
    }

    private static Values Mutated(Randomizer random, int length, int minLength)
    {
        var a = random.Letters(length);
        return Line(a, random.Mutated(a, replaced: 0.06, gaps: 0.02, longestGap: 4), minLength);
    }

    private static Values Random(Randomizer random, int length, string alphabet, int minLength) =>
        Line(random.Letters(length, alphabet), random.Letters(length + random.Int(0, 3), alphabet), minLength);

    // Each sequence has its own letter between the words, so that no match can grow into a unique one.
    private static Values Twice(Randomizer random)
    {
        string Word() => random.Letters(random.Int(10, 16));
        var (once, inA, inB, inBoth, unshared) = (Word(), Word(), Word(), Word(), Word());
        var a = string.Join('A', random.Shuffle([once, inA, inA, inB, inBoth, inBoth, unshared, unshared]));
        var b = string.Join('C', random.Shuffle([once, inA, inB, inB, inBoth, inBoth]));
        return Line(a, b, minLength: 8);
    }

    private static Values Tandem(Randomizer random)
    {
        var unit = random.Letters(random.Int(1, 3), "GT");
        var fewer = string.Concat(Enumerable.Repeat(unit, 12 / unit.Length));
        var shared = random.Letters(10);
        string[] pair = [.. random.Shuffle([$"{shared}AA{fewer}A", $"C{fewer}{unit}CC{shared}"])];
        return Line(pair[0], pair[1], minLength: 7);
    }

    private static Values Whole(Randomizer random)
    {
        var repeat = string.Concat(Enumerable.Repeat(random.Letters(random.Int(1, 2)), random.Int(10, 30)));
        return Line(repeat, repeat, random.Int(1, 10));
    }

    private static Values Swapped(Randomizer random)
    {
        var minLength = random.Int(8, 12);
        string[] words = [.. random.Shuffle(Enumerable.Range(minLength - 1, 3)).Select(size => random.Letters(size))];
        var order = random.Bool() ? words : words.Reverse();
        return Line(string.Join('A', words), string.Join('C', order), minLength);
    }
}
