using Tkf91.Grader.Build;
using Tkf91.Grader.Common;
using Tkf91.Grader.Input;
using Tkf91.Grader.Judge;
using Tkf91.Grader.Sequences;

namespace Tkf91.Grader.Suites;

/// <summary>The inputs of a suite, group by group, and why each is there.</summary>
internal sealed class SuiteRecipe
{
    public const int DefaultSeed = 1991;

    public const string Credit =
        "Real sequences: primate mitochondrial DNA from Hayasaka, Gojobori and Horai (1988), Mol. Biol. Evol. 5:626-644, as distributed with "
        + "MrBayes; human and orangutan mitochondrial genomes as distributed with minimap2 (MIT).";

    private const int TieCases = 300;
    private const int LongGap = 600;

    private static readonly ModelParameters Standard = ModelParameters.Standard;
    private static readonly ModelParameters Uniform = Standard with { Pa = 0.25, Pc = 0.25, Pg = 0.25, Pt = 0.25 };
    private static readonly ModelParameters RareGaps = Standard with { Lambda = 0.099, Mu = 0.1 };

    private static readonly (
        string Name,
        string Purpose,
        Func<SuiteRecipe, IEnumerable<(string, Problem)>> Make
    )[] Kinds =
    [
        ("basics", "Short sequences at ordinary parameters, small enough to follow by hand.", recipe =>
            recipe.Basics()
        ),
        (
            "edges",
            "One-letter sequences, very unequal lengths, and lengths on both sides of every vector width.",
            recipe => recipe.Edges()
        ),
        (
            "parameters",
            "Skewed frequencies, λ near μ, small and large t, and pairs that cost more than two gaps.",
            recipe => recipe.Parameters()
        ),
        (
            "borders",
            "Short and long gaps at either end of either sequence, and best paths far off the diagonal.",
            recipe => recipe.Borders()
        ),
        (
            Suite.TieGroup,
            "Small pairs with several optimal alignments, which together show the order in which ties are broken.",
            recipe => recipe.Ties()
        ),
        ("underflow", "Scores among the subnormal doubles, just below them, and far below them.", recipe =>
            recipe.Underflow()
        ),
        ("homologs", "Pairs evolved under the model itself, from close to distant.", recipe => recipe.Homologs()),
        (
            "real",
            "Primate mitochondrial DNA: Hayasaka, Gojobori and Horai (1988), and parts of the human and orangutan genomes.",
            recipe => recipe.Real()
        ),
        (
            "empty",
            "One or both sequences empty. A group of its own, so that refusing them costs nothing else.",
            recipe => recipe.Empty()
        ),
    ];

    private readonly SequenceFaker faker;

    private SuiteRecipe(int seed) => faker = new(seed);

    public static IReadOnlyList<(
        string Name,
        string Purpose,
        IReadOnlyList<(string Name, Problem Problem)> Inputs
    )> Groups(int seed)
    {
        // A generator for each group, so that changing one group leaves the others' goldens alone.
        var seeds = new SequenceFaker(seed).Random;
        return [.. Kinds.Select(kind => (kind.Name, kind.Purpose, Inputs(kind.Name, seeds.Int(0)).ToList()))];
    }

    /// <summary>One group's inputs, made as they are asked for. None for a group that is not ours.</summary>
    public static IEnumerable<(string Name, Problem Problem)> Inputs(string group, int seed) =>
        Kinds.Where(kind => kind.Name == group).SelectMany(kind => kind.Make(new SuiteRecipe(seed)));

    private IEnumerable<(string, Problem)> Basics()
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

    private IEnumerable<(string, Problem)> Edges()
    {
        (int, int)[] odd = [(1, 1), (1, 2), (2, 1), (1, 70), (70, 1), (3, 100), (100, 3)];
        int[] lengths = [2, 3, 4, 5, 6, 7, 8, 9, 15, 16, 17, 31, 32, 33, 63, 64, 65];
        foreach (var (n, m) in odd.Concat(lengths.SelectMany(n => new[] { (n, n), (n, n + 1), (n, 21), (22, n) })))
        {
            var (a, b) = faker.EndingAlike(n, m);
            yield return ($"{n}x{m}", new(a, b, Standard));
        }
    }

    private IEnumerable<(string, Problem)> Empty() =>
        from size in new (int N, int M)[] { (0, 0), (0, 1), (1, 0), (0, 9), (9, 0), (0, LongGap), (LongGap, 0) }
        select ($"{size.N}x{size.M}", new Problem(faker.Letters(size.N), faker.Letters(size.M), Standard));

    private IEnumerable<(string, Problem)> Parameters()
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

    private IEnumerable<(string, Problem)> Borders()
    {
        foreach (var gap in new[] { 1, 2, 3, 5, 12, LongGap })
        {
            // The overhang shares no letter with the rest, so nothing is gained by spreading the rest over it.
            var (core, overhang) = (faker.Letters(gap == LongGap ? 150 : 8, "CG"), faker.Letters(gap, "AT"));
            yield return ($"leading-deletions-{gap}", new(overhang + core, core, Standard));
            yield return ($"leading-insertions-{gap}", new(core, overhang + core, Standard));
            yield return ($"trailing-deletions-{gap}", new(core + overhang, core, Standard));
            yield return ($"trailing-insertions-{gap}", new(core, core + overhang, Standard));
        }

        foreach (var shift in new[] { 200, 450 })
        {
            // Unrelated DNA aligns so well with free gaps that only ends worth nothing force the path this far out.
            var shared = faker.Letters(shift + 100, "CG");
            var (a, b) = (new string('A', shift) + shared, shared + new string('T', shift));
            yield return ($"below-diagonal-{shift}", new(a, b, Standard with { T = 0.5 }));
            yield return ($"above-diagonal-{shift}", new(b, a, Standard with { T = 0.5 }));
        }
    }

    private IEnumerable<(string, Problem)> Ties() =>
        Enumerable
            .InfiniteSequence(0, 1)
            .Select(_ => new Problem(
                faker.Letters(faker.Random.Int(3, 8)),
                faker.Letters(faker.Random.Int(3, 8)),
                Standard
            ))
            .Distinct()
            .Where(problem => TieOrderJudge.AlignmentsByOrder(problem).Distinct().Count() > 1)
            .Take(TieCases)
            .Select((problem, index) => ($"{index + 1}", problem));

    private IEnumerable<(string, Problem)> Underflow()
    {
        // A double is subnormal from e^-708.4 and zero from e^-745.2.
        var ancestor = faker.Letters(500);
        var relative = faker.Relative(ancestor, ancestor.Length);
        foreach (var depth in new[] { 690, 715, 730, 740, 750, 800 })
        {
            yield return Enumerable
                .Range(1, ancestor.Length)
                .Select(length => ($"log-score-{depth}", new Problem(ancestor[..length], relative[..length], Standard)))
                .First(item => Standard.Model().Align(item.Item2.A, item.Item2.B).LogScore < -depth);
        }

        foreach (var length in new[] { 45, 46, 122, 126, 130, 400 })
            yield return ($"a-against-c-{length}", new(new('A', length), new('C', length), Standard));

        yield return ("unrelated-1000", new(faker.Letters(1000), faker.Letters(950), Standard));
        foreach (var length in new[] { 1000, 3000 })
        {
            var a = faker.Letters(length);
            yield return ($"related-{length}", new(a, faker.Relative(a), Standard));
        }

        // The lowest scores lie next to a border, where a finite stand-in for the logarithm of 0 then wins.
        // These stay above e^-11355, so that a long double can still hold them.
        yield return ("long-against-short", new(faker.Letters(2900), faker.Letters(10), Standard));
        yield return ("short-against-long", new(faker.Letters(10), faker.Letters(2900), Standard));
    }

    private IEnumerable<(string, Problem)> Homologs()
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

    private IEnumerable<(string, Problem)> Real()
    {
        static List<(string Name, string Letters)> Records(string file) =>
            [
                .. SequenceFile
                    .Parse(file, Resources.Text($"sequences/{file}"))
                    .Select(record => (record.Name, new LetterReader(Ambiguous.Refuse).Sequence(record))),
            ];

        foreach (var pair in faker.Random.Shuffle(Records("primates.fasta")).Chunk(2).Take(4))
            yield return ($"{pair[0].Name}-{pair[1].Name}", new(pair[0].Letters, pair[1].Letters, Standard));

        // The two circles are cut some 550 letters apart, so these windows overlap only in part.
        var start = faker.Random.Int(1000, 14_000);
        yield return (
            $"human-orangutan-from-{start + 1}",
            new(
                Records("human.fasta")[0].Letters.Substring(start + 400, 1200),
                Records("orangutan.fasta")[0].Letters.Substring(start, 700),
                Standard
            )
        );
    }
}
