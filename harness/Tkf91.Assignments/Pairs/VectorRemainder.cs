using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Assignments.Pairs;

/// <summary>Finds a vector entry that fails only at certain lengths modulo its width.</summary>
internal sealed class VectorRemainder(Evidence evidence, Theory theory)
{
    // Three periods of the widest step, three times over.
    private const int Shortest = 33;
    private const int Lengths = 96;
    private const int PairCount = 3 * Lengths;

    private const double MostChance = 1e-9;

    private static readonly int[] Widths = [2, 4, 8, 16, 32];

    private static readonly (string Name, Func<Pair, int> Of)[] Measures =
    [
        ("the length of B", pair => pair.B.Length),
        ("the length of A", pair => pair.A.Length),
        ("the shorter length", pair => Math.Min(pair.A.Length, pair.B.Length)),
        ("the longer length", pair => pair.LongerLength),
        ("the sum of the lengths", pair => pair.Letters),
    ];

    /// <inheritdoc cref="Search"/>
    public Cause? Find(IReadOnlyList<JudgedCase> unexplained)
    {
        var failures = unexplained.Where(theory.StillFails).ToList();
        var patterns = Widths
            .SelectMany(width => Measures.Select(measure => new Pattern(measure.Name, measure.Of, width)))
            .Where(pattern => failures.DistinctBy(pattern.Remainder).Count() < pattern.Width)
            .ToList();
        if (evidence.Entry == EntryNames.Scalar || patterns.Count == 0)
            return null;

        // The suite's long cases have round lengths, which could fake a pattern.
        // So it must show again on inputs of every length.

        var parameters = Pair.Of(failures[0].Problem.Input).Parameters;
        var sweep = evidence.Ask(Sweep(parameters));
        var fits = patterns.Select(pattern => Fit(pattern, sweep, failures)).Where(fit => fit.Chance < MostChance);
        return fits.OrderBy(fit => fit.Chance).Select(fit => fit.Cause).FirstOrDefault();
    }

    private static IEnumerable<Problem> Sweep(ModelParameters parameters)
    {
        var faker = new SequenceFaker(new(GroupRecipe.DefaultSeed));
        for (var k = 0; k < PairCount; k++)
        {
            var n = Shortest + k % Lengths;
            var m = Shortest + (37 * k + 11 * (k / Lengths) + faker.Random.Int(0, 3)) % Lengths;
            var (a, b) = faker.EndingAlike(n, m);
            yield return new Pair(a, b, parameters).ToProblem();
        }
    }

    /// <summary>How likely failures would fall on so few remainders by chance. 1 if they do not keep to them.</summary>
    private (double Chance, Cause Cause) Fit(Pattern pattern, List<JudgedCase> sweep, List<JudgedCase> failures)
    {
        var failedInSweep = sweep.FindAll(theory.StillFails);
        var byRemainder = failedInSweep.DistinctBy(pattern.Length).ToLookup(pattern.Remainder);
        bool IsBad(JudgedCase item) => byRemainder.Contains(pattern.Remainder(item));

        var holds = byRemainder.All(same => same.Count() > 1) && failures.TrueForAll(IsBad);
        var chance = holds ? Math.Pow((double)sweep.Count(IsBad) / sweep.Count, failedInSweep.Count) : 1;
        var remainders = string.Join(" or ", byRemainder.Select(same => same.Key).Order());
        var message =
            $"The entry fails only when {pattern.Name} is {remainders} modulo {pattern.Width}. "
            + "Look at the cells that are left over after the last full vector.";
        return (chance, new("vector-remainder", message, IsBad));
    }

    private sealed record Pattern(string Name, Func<Pair, int> Measure, int Width)
    {
        public int Length(JudgedCase item) => Measure(Pair.Of(item.Problem.Input));

        public int Remainder(JudgedCase item) => Length(item) % Width;
    }
}
