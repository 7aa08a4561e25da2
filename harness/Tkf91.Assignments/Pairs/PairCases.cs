using Tkf91.Assignments.Sequences;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Pairs;

/// <summary>The kinds of case that suit any assignment on a pair.</summary>
internal static class PairCases
{
    public const string Credit =
        $"{RealSequences.CreditForPrimates}; human and orangutan mitochondrial genomes as distributed with minimap2 (MIT).";

    /// <summary>Long enough that the probability of the gap alone is below every double.</summary>
    public const int LongGap = 600;

    private static readonly ModelParameters Standard = ModelParameters.Standard;
    private static readonly ModelParameters Uniform = Standard with { Pa = 0.25, Pc = 0.25, Pg = 0.25, Pt = 0.25 };
    private static readonly ModelParameters RareGaps = Standard with { Lambda = 0.099, Mu = 0.1 };

    public static GroupRecipe Group(
        string name,
        string purpose,
        double share,
        Func<SequenceFaker, IEnumerable<(string Name, Pair Pair)>> make
    ) => new(name, purpose, share, seed => make(new(new(seed))).Select(input => (input.Name, input.Pair.ToProblem())));

    public static GroupRecipe Basics(double share) =>
        Group("basics", "Short sequences at ordinary parameters, small enough to follow by hand.", share, Basics);

    public static GroupRecipe Edges(double share) =>
        Group(
            "edges",
            "One-letter sequences, very unequal lengths, and lengths on both sides of every vector width.",
            share,
            Edges
        );

    public static GroupRecipe Parameters(double share) =>
        Group(
            "parameters",
            "Skewed frequencies, λ near μ, small and large t, and pairs that cost more than two gaps.",
            share,
            Parameters
        );

    public static GroupRecipe Homologs(double share) =>
        Group("homologs", "Pairs evolved under the model itself, from close to distant.", share, Homologs);

    public static GroupRecipe Real(double share) =>
        Group(
            "real",
            "Primate mitochondrial DNA: Hayasaka, Gojobori and Horai (1988), "
                + "and parts of the human and orangutan genomes.",
            share,
            Real
        );

    public static GroupRecipe Empty(double share)
    {
        const string Purpose =
            "One or both sequences empty. A group of its own, so that refusing them costs nothing else.";
        return Group("empty", Purpose, share, Empty) with { IsMinor = true };
    }

    private static IEnumerable<(string, Pair)> Basics(SequenceFaker faker)
    {
        yield return ("identical", new("ACGT", "ACGT", Standard));
        yield return ("one-mismatch", new("ACGTA", "ACTTA", Standard));
        yield return ("one-deletion", new("ACGTA", "ACTA", Standard));
        yield return ("one-insertion", new("ACTA", "ACGTA", Standard));
        yield return ("published-1", new("ACGATA", "AGTGGTA", Uniform));
        yield return ("published-2", new("ACATA", "CAATT", Uniform));
        for (var k = 1; k <= 12; k++)
        {
            var a = faker.Letters(3 * k + 2);
            yield return ($"related-{k}", new(a, faker.Evolve(a, Standard.Model()), Standard));
            yield return ($"unrelated-{k}", new(a, faker.Letters(faker.Random.Int(2 * k + 2, 4 * k + 2)), Standard));
        }
    }

    private static IEnumerable<(string, Pair)> Edges(SequenceFaker faker)
    {
        (int, int)[] odd = [(1, 1), (1, 2), (2, 1), (1, 70), (70, 1), (3, 100), (100, 3)];
        int[] lengths = [2, 3, 4, 5, 6, 7, 8, 9, 15, 16, 17, 31, 32, 33, 63, 64, 65];
        foreach (var (n, m) in odd.Concat(lengths.SelectMany(n => new[] { (n, n), (n, n + 1), (n, 21), (22, n) })))
        {
            var (a, b) = faker.EndingAlike(n, m);
            yield return ($"{n}x{m}", new(a, b, Standard));
        }
    }

    private static IEnumerable<(string, Pair)> Parameters(SequenceFaker faker)
    {
        (string Name, ModelParameters Parameters)[] regimes =
        [
            ("skewed", Standard with { Pa = 0.7, Pc = 0.17, Pg = 0.1, Pt = 0.03 }),
            ("skewed-other-way", Standard with { Pa = 0.05, Pc = 0.1, Pg = 0.25, Pt = 0.6 }),
            ("close-rates", Standard with { Lambda = 0.999, Mu = 1, T = 0.2 }),
            ("distant-rates", Standard with { Lambda = 0.02, Mu = 3 }),
            ("rare-gaps", Standard with { Lambda = 0.009, Mu = 0.01, T = 0.6 }),
            ("small-t", Standard with { T = 0.0005 }),
            ("large-t", Standard with { Lambda = 0.03, Mu = 0.04, T = 2.5 }),
            ("negative-mismatch", Standard with { T = 0.5 }),
            ("some-matches-negative", Standard with { T = 0.8, Pa = 0.6, Pc = 0.28, Pg = 0.07, Pt = 0.05 }),
            ("all-negative", Standard with { T = 1 }),
            ("all-negative-large-t", Standard with { T = 4 }),
        ];
        foreach (var (name, parameters) in regimes)
        {
            foreach (var length in new[] { 7, 18, 33 })
            {
                var a = faker.Letters(length);
                yield return (
                    $"{name}-{length}",
                    new(a, length == 18 ? faker.Letters(15) : faker.Evolve(a, Standard.Model()), parameters)
                );
            }
        }
    }

    private static IEnumerable<(string, Pair)> Homologs(SequenceFaker faker)
    {
        foreach (var length in new[] { 60, 200, 500 })
        {
            foreach (var parameters in new[] { Standard, RareGaps, RareGaps with { T = 0.4 }, RareGaps with { T = 1 } })
            {
                var a = faker.Letters(length);
                yield return (
                    $"{length}-letters-mu-{parameters.Mu}-t-{parameters.T}",
                    new(a, faker.Evolve(a, parameters.Model()), parameters)
                );
            }
        }
    }

    private static IEnumerable<(string, Pair)> Real(SequenceFaker faker)
    {
        foreach (var pair in faker.Random.Shuffle(RealSequences.In("primates.fasta")).Chunk(2).Take(4))
            yield return ($"{pair[0].Name}-{pair[1].Name}", new(pair[0].Letters, pair[1].Letters, Standard));

        // The two circles are cut some 550 letters apart, so these windows overlap only in part.
        var start = faker.Random.Int(1000, 14_000);
        yield return (
            $"human-orangutan-from-{start + 1}",
            new(
                RealSequences.In("human.fasta")[0].Letters.Substring(start + 400, 1200),
                RealSequences.In("orangutan.fasta")[0].Letters.Substring(start, 700),
                Standard
            )
        );
    }

    private static IEnumerable<(string, Pair)> Empty(SequenceFaker faker) =>
        from size in new (int N, int M)[] { (0, 0), (0, 1), (1, 0), (0, 9), (9, 0), (0, LongGap), (LongGap, 0) }
        select ($"{size.N}x{size.M}", new Pair(faker.Letters(size.N), faker.Letters(size.M), Standard));
}
