using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Likelihoods;

/// <summary>The inputs of a suite, group by group, and why each is there.</summary>
internal static class LikelihoodCases
{
    private static readonly ModelParameters Standard = ModelParameters.Standard;

    /// <summary>Each group's seed follows from its place, so a new one goes last.</summary>
    public static IReadOnlyList<GroupRecipe> Groups { get; } =
    [
        PairCases.Basics(share: 20),
        PairCases.Edges(share: 10),
        PairCases.Parameters(share: 10),
        PairCases.Group(
            "cancellation",
            "Tiny times, tiny rates and λ near μ, where 1 − exp(x) loses its digits.",
            share: 15,
            Cancellation
        ),
        PairCases.Group(
            "underflow",
            "Likelihoods among the subnormal doubles, just below them, and far below them.",
            share: 15,
            Underflow
        ),
        PairCases.Group(
            "long-gaps",
            "Paths that win in the end, but are for a long time far less likely than their neighbours.",
            share: 10,
            LongGaps
        ),
        PairCases.Homologs(share: 10),
        PairCases.Real(share: 8),
        PairCases.Empty(share: 2),
    ];

    private static IEnumerable<(string, Pair)> Cancellation(SequenceFaker faker)
    {
        (string Name, ModelParameters Parameters)[] regimes =
        [
            ("t-1e-9", Standard with { T = 1e-9 }),
            ("t-1e-12", Standard with { T = 1e-12 }),
            ("t-1e-15", Standard with { T = 1e-15 }),
            ("rates-1e-12", Standard with { Lambda = 1e-12, Mu = 2e-12 }),
            // This λ is exact as a double. With most others so near μ, no program could know μ − λ well enough.
            ("close-rates-and-small-t", Standard with { Lambda = 0.9990234375, Mu = 1, T = 1e-9 }),
        ];
        foreach (var (name, parameters) in regimes)
        {
            // Only a gap or a mismatch brings a term that cancels into the sum.
            var a = faker.Letters(12);
            yield return ($"{name}-deletion", new(a, a.Remove(faker.Random.Int(0, 9), 3), parameters));
            yield return ($"{name}-insertion", new(a, a.Insert(faker.Random.Int(0, 12), faker.Letters(2)), parameters));
            yield return ($"{name}-unrelated", new(a, faker.Letters(9), parameters));
        }
    }

    private static IEnumerable<(string, Pair)> Underflow(SequenceFaker faker)
    {
        // A double is subnormal from e^-708.4 and zero from e^-745.2.
        var ancestor = faker.Letters(500);
        var relative = faker.Relative(ancestor, ancestor.Length);
        foreach (var depth in new[] { 690, 725, 735, 750, 800 })
        {
            var shortest = Enumerable
                .Range(1, ancestor.Length)
                .Select(length => new Pair(ancestor[..length], relative[..length], Standard))
                .First(pair => pair.Model.LogLikelihood(pair.A, pair.B) < -depth);
            yield return ($"log-likelihood-{depth}", shortest);
        }

        foreach (var length in new[] { 150, 300 })
            yield return ($"a-against-c-{length}", new(new('A', length), new('C', length), Standard));

        yield return ("unrelated-600", new(faker.Letters(600), faker.Letters(570), Standard));
        foreach (var length in new[] { 1000, 2000 })
        {
            var a = faker.Letters(length);
            yield return ($"related-{length}", new(a, faker.Relative(a), Standard));
        }
    }

    private static IEnumerable<(string, Pair)> LongGaps(SequenceFaker faker)
    {
        foreach (var gap in new[] { 20, 80, PairCases.LongGap })
        {
            // The gap shares no letter with the rest, so nothing is gained by spreading the rest over it.
            var core = faker.Letters(Math.Min(gap, 200), "CG");
            var extra = faker.Letters(gap, "AT");
            var inside = core.Insert(core.Length / 2, extra);
            yield return ($"leading-deletions-{gap}", new(extra + core, core, Standard));
            yield return ($"leading-insertions-{gap}", new(core, extra + core, Standard));
            yield return ($"inner-deletions-{gap}", new(inside, core, Standard));
            yield return ($"inner-insertions-{gap}", new(core, inside, Standard));
            yield return ($"trailing-deletions-{gap}", new(core + extra, core, Standard));
            yield return ($"trailing-insertions-{gap}", new(core, core + extra, Standard));
        }

        yield return ("long-against-short", new(faker.Letters(1500), faker.Letters(10), Standard));
        yield return ("short-against-long", new(faker.Letters(10), faker.Letters(1500), Standard));
    }
}
