using Tkf91.Grader.Build;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Suites;

namespace Tkf91.Grader.Diagnose;

/// <summary>Finds a vector entry that fails only at certain lengths modulo its width.</summary>
internal static class VectorRemainder
{
    // Three periods of the widest step, three times over.
    private const int Shortest = 33,
        Lengths = 96,
        Pairs = 3 * Lengths;
    private const double MostChance = 1e-9;

    private static readonly TimeSpan Budget = TimeSpan.FromSeconds(10);
    private static readonly int[] Widths = [2, 4, 8, 16, 32];

    private static readonly (string Name, Func<Problem, int> Of)[] Measures =
    [
        ("the length of B", problem => problem.B.Length),
        ("the length of A", problem => problem.A.Length),
        ("the shorter length", problem => Math.Min(problem.A.Length, problem.B.Length)),
        ("the longer length", problem => Math.Max(problem.A.Length, problem.B.Length)),
        ("the sum of the lengths", problem => problem.Letters),
    ];

    /// <param name="attempt">Runs the entry on a new input.</param>
    public static Cause? Find(IReadOnlyList<Observation> all, Func<Problem, Observation> attempt)
    {
        var failures = all.Where(seen => seen.Failed).ToList();
        var patterns = Widths
            .SelectMany(width => Measures.Select(measure => (measure.Name, Width: width, measure.Of)))
            .Where(pattern =>
                failures.DistinctBy(seen => pattern.Of(seen.Problem) % pattern.Width).Count() < pattern.Width
            )
            .ToList();
        if (patterns.Count == 0)
            return null;

        // The suite's long cases have round lengths, which could fake a pattern. So it must show again on inputs of
        // every length.
        var clock = new WorkClock();
        var sweep = Sweep(failures[0].Problem.Parameters)
            .TakeWhile(_ => clock.Elapsed < Budget)
            .Select(attempt)
            .ToList();
        var fitting =
            from pattern in patterns
            let lengths = sweep
                .Where(seen => seen.Failed)
                .Select(seen => pattern.Of(seen.Problem))
                .Distinct()
                .ToLookup(length => length % pattern.Width)
            let isBad = (Func<Observation, bool>)(seen => lengths.Contains(pattern.Of(seen.Problem) % pattern.Width))
            let chance = Math.Pow((double)sweep.Count(isBad) / sweep.Count, sweep.Count(seen => seen.Failed))
            where chance < MostChance && lengths.All(same => same.Count() > 1) && failures.All(isBad)
            orderby chance
            select new Cause(
                "vector-remainder",
                $"The entry fails only when {pattern.Name} is {string.Join(" or ", lengths.Select(same => same.Key).Order())} modulo {pattern.Width}. "
                    + "Look at the cells that are left over after the last full vector.",
                seen => seen.Failed && isBad(seen)
            );
        return fitting.FirstOrDefault();
    }

    private static IEnumerable<Problem> Sweep(ModelParameters parameters)
    {
        var faker = new SequenceFaker(SuiteRecipe.DefaultSeed);
        return Enumerable
            .Range(0, Pairs)
            .Select(k =>
                faker.EndingAlike(
                    Shortest + k % Lengths,
                    Shortest + (37 * k + 11 * (k / Lengths) + faker.Random.Int(0, 3)) % Lengths
                )
            )
            .Select(pair => new Problem(pair.A, pair.B, parameters));
    }
}
