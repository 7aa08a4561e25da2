using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Alignments;

/// <summary>The inputs of a suite, group by group, and why each is there.</summary>
internal static class AlignmentCases
{
    private const int TieCases = 300;
    private const int LongGap = PairCases.LongGap;

    private static readonly ModelParameters Standard = ModelParameters.Standard;

    /// <summary>Each group's seed follows from its place, so a new one goes last.</summary>
    public static IReadOnlyList<GroupRecipe> Groups { get; } =
    [
        PairCases.Basics(share: 20),
        PairCases.Edges(share: 8),
        PairCases.Parameters(share: 10),
        PairCases.Group(
            "borders",
            "Short and long gaps at either end of either sequence, and best paths far off the diagonal.",
            share: 10,
            Borders
        ),
        PairCases.Group(
            TieOrderJudge.TieGroup,
            "Small pairs with several optimal alignments, which together show the order in which ties are broken.",
            share: 5,
            Ties
        ),
        PairCases.Group(
            "underflow",
            "Scores among the subnormal doubles, just below them, and far below them.",
            share: 15,
            Underflow
        ),
        PairCases.Homologs(share: 10),
        PairCases.Real(share: 10),
        PairCases.Empty(share: 2),
    ];

    private static IEnumerable<(string, Pair)> Borders(SequenceFaker faker)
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

    private static IEnumerable<(string, Pair)> Ties(SequenceFaker faker) =>
        Enumerable
            .InfiniteSequence(0, 1)
            .Select(_ => new Pair(
                faker.Letters(faker.Random.Int(3, 8)),
                faker.Letters(faker.Random.Int(3, 8)),
                Standard
            ))
            .Distinct()
            .Where(pair => TieOrderJudge.AlignmentsByOrder(pair).Distinct().Count() > 1)
            .Take(TieCases)
            .Select((pair, index) => ($"{index + 1}", pair));

    private static IEnumerable<(string, Pair)> Underflow(SequenceFaker faker)
    {
        // A double is subnormal from e^-708.4 and zero from e^-745.2.
        var ancestor = faker.Letters(500);
        var relative = faker.Relative(ancestor, ancestor.Length);
        foreach (var depth in new[] { 690, 715, 730, 740, 750, 800 })
        {
            var shortest = Enumerable
                .Range(1, ancestor.Length)
                .Select(length => new Pair(ancestor[..length], relative[..length], Standard))
                .First(pair => pair.Model.Align(pair.A, pair.B).LogScore < -depth);
            yield return ($"log-score-{depth}", shortest);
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
}
