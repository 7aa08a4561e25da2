using Bogus;
using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Mums;
using Tkf91.Grader.Records;
using static Tkf91.Assignments.Classics.CaseKind;

namespace Tkf91.Assignments.Genomes;

/// <summary>Blocks are joined by A in one sequence and by C in the other, so that each is a match of its own.</summary>
internal static class GenomeCases
{
    // Above the length of any sequence, so that every gap is short.
    private const int AllShort = 500;

    public static IEnumerable<CaseKind> Kinds =>
        [
            new("related", "Related sequences, all of whose gaps are short.", Share: 3, random =>
                Numbered("pair", 10, () => Related(random, random.Int(40, 200)))
            ),
            new("moved", "Blocks have moved, so the heaviest chain is not the one with most matches.", 3, random =>
                [
                    .. Numbered("outweighs", 4, () => Crossing(random, one: 45, several: 12)),
                    .. Numbered("outweighed", 3, () => Crossing(random, one: 24, several: 14)),
                    .. Numbered("shuffled", 5, () => Shuffled(random)),
                ]
            ),
            new("overlaps", "Matches that overlap in one sequence, or that touch.", Share: 2, random =>
                Numbered("junctions", 8, () => Junctions(random))
            ),
            new("long-gaps", "Gaps that need the method again, with shorter matches.", Share: 3, random =>
                [
                    .. Numbered("diverged", 6, () => Diverged(random, run: 11)),
                    .. Numbered("twice-halved", 3, () => Diverged(random, run: 6)),
                    .. Numbered("no-unique-match", 2, () => Tandem(random)),
                ]
            ),
            new("real", "Stretches of two primates' mitochondrial DNA.", Share: 1, random =>
                Numbered("primates", 4, () => With(MumCases.Primates(random, length: 350, minLength: 16), 30))
            ),
            new("empty", "A sequence is empty, or there is no match.", Share: 1, random =>
                [
                    ("both", Line("", "", 5, AllShort)),
                    ("a", Line("", random.Letters(9), 5, AllShort)),
                    ("b", Line(random.Letters(9), "", 5, AllShort)),
                    ("no-match", Line(random.Letters(12), random.Letters(17), 20, AllShort)),
                ]
            )
            {
                IsMinor = true,
            },
        ];

    private static Values Line(string a, string b, int minLength, int shortGap) =>
        With(MumCases.Line(a, b, minLength), shortGap);

    private static Values With(Values line, int shortGap) =>
        line.With(new() { [WholeGenomeAlignment.ShortGap] = shortGap });

    private static Values Blocks(Randomizer random, IEnumerable<string> first, IEnumerable<string> second)
    {
        string[] pair = [.. random.Shuffle([string.Join('A', first), string.Join('C', second)])];
        return Line(pair[0], pair[1], minLength: 10, AllShort);
    }

    private static Values Related(Randomizer random, int length)
    {
        var a = random.Letters(length);
        return Line(a, random.Mutated(a, replaced: 0.07, gaps: 0.05, longestGap: 3), random.Int(8, 12), AllShort);
    }

    /// <summary>One block changes places with three, once in each direction. Their lengths decide which wins.</summary>
    private static Values Crossing(Randomizer random, int one, int several)
    {
        string[] Three() => [random.Letters(several), random.Letters(several), random.Letters(several)];
        var (left, middle, right) = (random.Letters(one), random.Letters(30), random.Letters(one));
        var (early, late) = (Three(), Three());
        return Blocks(random, [left, .. early, middle, .. late, right], [.. early, left, middle, right, .. late]);
    }

    private static Values Shuffled(Randomizer random)
    {
        string[] blocks = [.. Enumerable.Range(0, random.Int(6, 10)).Select(_ => random.Letters(random.Int(10, 30)))];
        return Blocks(random, blocks, random.Shuffle(blocks));
    }

    /// <summary>In each sequence, two matches share a few letters and two others have nothing between them.</summary>
    private static Values Junctions(Randomizer random)
    {
        (string Joined, string Apart) Junction(int shared)
        {
            var left = random.Letters(random.Int(12, 20)) + 'G';
            var middle = random.Letters(shared, "GT");
            var right = 'T' + random.Letters(random.Int(12, 20));
            return (left + middle + right, $"{left}{middle}AC{middle}{right}");
        }

        var (overA, overB, touchA, touchB) = (
            Junction(random.Int(1, 4)),
            Junction(random.Int(1, 4)),
            Junction(0),
            Junction(0)
        );
        return Blocks(
            random,
            [overA.Joined, overB.Apart, touchA.Joined, touchB.Apart],
            [overA.Apart, overB.Joined, touchA.Apart, touchB.Joined]
        );
    }

    /// <summary>Between two long matches lie runs too short for one, and an insertion that shifts them.</summary>
    private static Values Diverged(Randomizer random, int run)
    {
        string[] runs = [.. Enumerable.Range(0, 90 / run).Select(_ => random.Letters(run + random.Int(0, 2)))];
        var (first, last) = (random.Letters(25), random.Letters(25));
        var a = string.Join('A', [first, random.Letters(random.Int(8, 20)), .. runs, last]);
        var b = string.Join("CG", [first, .. runs, random.Letters(random.Int(8, 20)), last]);
        return Line(a, b, minLength: 20, shortGap: random.Int(15, 25));
    }

    private static Values Tandem(Randomizer random)
    {
        var unit = random.Letters(random.Int(1, 4));
        string Repeat(int letters) => string.Concat(Enumerable.Repeat(unit, letters / unit.Length));
        return Line(Repeat(random.Int(40, 50)), Repeat(random.Int(60, 70)), minLength: 12, shortGap: 10);
    }
}
