using Bogus;
using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Sequences;
using Tkf91.Grader.Records;
using static Tkf91.Assignments.Prizm.CurveEstimate;

namespace Tkf91.Assignments.Prizm;

/// <summary>Each window of a is made from some stretch of b, or from nothing.</summary>
internal static class CurveCases
{
    private const int LengthB = 3000;

    public static IEnumerable<CaseKind> Kinds =>
        [
            new("planted", "Windows of 75% to 95% identity, from anywhere in b.", Share: 4, random =>
                Cases(random, "planted", 3, LengthB, b =>
                    [
                        Copy(random, b[..Window], 0.85),
                        .. Mixed(random, Planted(random, b, 0.75), Planted(random, b, 0.95)),
                    ]
                )
            ),
            new("faint", "Windows of 65% identity, beside one of 90%.", Share: 3, random =>
                Cases(random, "faint", 2, LengthB, b =>
                    Mixed(random, Faint(random, b), Faint(random, b), Planted(random, b, 0.9))
                )
            ),
            new("exact-hits", "One block, which all, none or a third of the words hit exactly.", Share: 2, random =>
                Cases(random, "hits", 2, 2 * Window, b =>
                    Mixed(random, Stretch(random, b), WithoutExactHits(random, b), Planted(random, b, 0.9))
                )
            ),
            new("gaps", "Windows with gaps, which words find and a comparison without gaps does not.", 2, random =>
                Cases(random, "gaps", 2, LengthB, b => Mixed(random, Gapped(random, b, 0.95), Gapped(random, b, 0.8)))
            ),
            new("real", "Parts of the human and orangutan mitochondrial genomes.", Share: 1, Real),
        ];

    // Each case has an unrelated window and a close one, so that no constant passes it.
    private static IEnumerable<string> Mixed(Randomizer random, params string[] related) =>
        random.Shuffle([.. related, random.Letters(Window)]);

    private static Values Line(Randomizer random, string a, string b) =>
        new()
        {
            ["a"] = a,
            ["b"] = b,
            [Seeds.Key] = random.Int(0, 999_999),
        };

    private static IEnumerable<(string, Values)> Cases(
        Randomizer random,
        string name,
        int count,
        int lengthB,
        Func<string, IEnumerable<string>> windows
    ) => CaseKind.Numbered(name, count, () =>
        {
            var b = random.Letters(lengthB);
            return Line(random, string.Concat(windows(b)), b);
        });

    private static IEnumerable<(string, Values)> Real(Randomizer random)
    {
        var start = random.Int(1000, 12_000);
        var human = RealSequences.In("human.fasta")[0].Letters.Substring(start, 4 * Window);
        var orangutan = RealSequences.In("orangutan.fasta")[0].Letters.Substring(start, LengthB);
        return [($"from-{start + 1}", Line(random, human + random.Letters(Window), orangutan))];
    }

    private static string Stretch(Randomizer random, string b, int length = Window) =>
        b.Substring(random.Int(0, b.Length - length), length);

    private static string Planted(Randomizer random, string b, double identity) =>
        Copy(random, Stretch(random, b), identity);

    private static string Copy(Randomizer random, string letters, double identity)
    {
        var places = random.Shuffle(Enumerable.Range(0, Window)).Take((int)Math.Round(Window * (1 - identity)));
        return Replaced(random, letters, places);
    }

    private static string Replaced(Randomizer random, string letters, IEnumerable<int> places)
    {
        var copy = letters.ToCharArray();
        foreach (var place in places)
            copy[place] = random.OtherThan(copy[place]);
        return new(copy);
    }

    private static string First(Func<string> make, Func<string, bool> fits) =>
        Enumerable.InfiniteSequence(0, 0).Select(_ => make()).First(fits);

    // Where the mismatches happen to lie evenly, too few words hit, and the judge would not ask for the region.
    private static string Faint(Randomizer random, string b) =>
        First(() => Planted(random, b, 0.65), window => Expected(window, b)[0] >= MedianOfSeeds.Distinct + 0.01);

    private static string WithoutExactHits(Randomizer random, string b)
    {
        var places = Enumerable.Range(0, Window / WordLength).Select(index => index * WordLength);
        return First(
            () => Replaced(random, Stretch(random, b), places),
            window => !CurveMistakes.HasExactHit(window, b)
        );
    }

    // Every piece lies on another diagonal.
    private static string Gapped(Randomizer random, string b, double identity)
    {
        var pieces = Stretch(random, b, Window + 30).Chunk(53).Select(piece => new string(piece, 0, 50));
        return Copy(random, string.Concat(pieces), identity);
    }
}
