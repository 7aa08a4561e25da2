using Bogus;
using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Sequences;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Multiples;

internal static class MultipleCases
{
    public static IEnumerable<CaseKind> ForSumOfPairs =>
        [
            new("three", "Three related sequences of up to 16 letters.", Share: 3, random =>
                Some(10, "related", () => Family(random, count: 3, random.Int(4, 14)))
            ),
            new("more", "Two sequences, and four and five short ones.", Share: 3, random =>
                [
                    .. Some(2, "two", () => Family(random, count: 2, random.Int(10, 30))),
                    .. Some(4, "four", () => Family(random, count: 4, random.Int(4, 7))),
                    .. Some(3, "five", () => Family(random, count: 5, length: 3)),
                ]
            ),
            new("unrelated", "Sequences that share nothing, on which a heuristic is rarely optimal.", 2, random =>
                [
                    .. Some(6, "three", () => Unrelated(random, count: 3, shortest: 6, longest: 12)),
                    .. Some(3, "four", () => Unrelated(random, count: 4, shortest: 3, longest: 6)),
                ]
            ),
            new("borders", "One sequence starts or ends long before the others.", Share: 2, random =>
                Some(8, "overhang", () => Overhanging(random, count: 3, length: 7))
            ),
            new("real", "Stretches of three primates' mitochondrial DNA.", Share: 1, random =>
                Some(3, "primates", () => Primates(random, count: 3, length: 18))
            ),
            Empties,
        ];

    public static IEnumerable<CaseKind> ForCentreStar =>
        [
            new("three", "Three related sequences of up to 20 letters.", Share: 3, random =>
                Some(10, "related", () => Family(random, count: 3, random.Int(5, 18)))
            ),
            new("many", "Two sequences, and up to twelve, whose insertions meet at the same places.", 4, random =>
                [
                    .. Some(2, "two", () => Family(random, count: 2, random.Int(10, 30))),
                    .. Some(10, "family", () => Family(random, random.Int(4, 12), random.Int(10, 28))),
                ]
            ),
            new("unrelated", "Sequences that share nothing, with many ties.", Share: 2, random =>
                Some(8, "random", () => Unrelated(random, random.Int(3, 7), shortest: 2, longest: 25))
            ),
            new("borders", "Sequences that start or end long before the centre does.", Share: 2, random =>
                Some(8, "overhang", () => Overhanging(random, random.Int(4, 6), length: 15))
            ),
            new("real", "Stretches of primates' mitochondrial DNA.", Share: 1, random =>
                Some(3, "primates", () => Primates(random, random.Int(4, 6), length: 60))
            ),
            Empties,
        ];

    private static CaseKind Empties =>
        new("empty", "Some or all sequences are empty.", Share: 1, random =>
            [
                .. Some(1, "all", () => ["", "", ""]),
                .. Some(4, "one", () => random.Shuffle(Family(random, count: 2, random.Int(3, 8)).Append(""))),
                .. Some(2, "two", () => random.Shuffle([random.Letters(random.Int(1, 8)), "", ""])),
            ]
        )
        {
            IsMinor = true,
        };

    private static IEnumerable<(string, Values)> Some(int count, string name, Func<IEnumerable<string>> sequences) =>
        CaseKind.Numbered(name, count, () => new() { [MultipleAssignment.Sequences] = sequences().ToArray() });

    // None is empty, which is another group's trap, and none is much longer than its ancestor.
    private static IEnumerable<string> Family(Randomizer random, int count, int length)
    {
        var ancestor = random.Letters(length);
        var children = Enumerable.InfiniteSequence(0, 0).Select(_ => random.Mutated(ancestor, 0.2, gaps: 0.2, 2));
        return children.Where(child => child.Length > 0 && child.Length <= length + 2).Take(count);
    }

    private static IEnumerable<string> Unrelated(Randomizer random, int count, int shortest, int longest) =>
        Enumerable.Range(0, count).Select(_ => random.Letters(random.Int(shortest, longest)));

    private static IEnumerable<string> Overhanging(Randomizer random, int count, int length)
    {
        string Flank(int index) => index == 0 || random.Bool(0.25f) ? random.Letters(random.Int(3, 5)) : "";
        var family = Family(random, count, length).Select((core, index) => Flank(index) + core + Flank(index - 1));
        return random.Shuffle(family);
    }

    private static IEnumerable<string> Primates(Randomizer random, int count, int length)
    {
        var start = random.Int(0, 800);
        var chosen = random.ListItems(RealSequences.In("primates.fasta"), count);
        return chosen.Select(primate => primate.Letters.Substring(start + random.Int(0, 3), length));
    }
}
