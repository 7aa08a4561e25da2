using Tkf91.Assignments.Sampling;
using Tkf91.Grader.Seam;
using Alignments = System.Collections.Generic.IReadOnlyDictionary<Tkf91.Assignments.Sampling.Homology, double>;

namespace Tkf91.Grader.Benchmarks;

/// <summary>
/// How often a sampler with a known bias loses the share for the distribution. Each grading has two new sets of cases,
/// as the open and the fresh ones. Those with too many alignments to list are left out, so the figures err low.
/// </summary>
internal static class SamplerPower
{
    private static readonly (string Name, Func<Problem, Alignments, Alignments> Apply)[] Biases =
    [
        ("none", (_, exact) => exact),
        .. new[] { 0.85, 0.9, 0.95, 1.05, 1.1, 1.15 }.Select(GapsTimes),
        .. new[] { 0.02, 0.04, 0.06, 0.1 }.Select(SometimesTheBest),
        .. new[] { 0.8, 0.9, 1.1, 1.2 }.Select(ToThePower),
    ];

    public static void Run(int gradings)
    {
        var random = new Random(1);
        var caught = new int[Biases.Length];
        for (var grading = 0; grading < gradings; grading++)
        {
            var cases = NewCases(random).Concat(NewCases(random)).ToList();
            foreach (var (index, bias) in Biases.Index())
            {
                if (cases.Exists(item => Fails(item.Problem, bias.Apply(item.Problem, item.Exact), random)))
                    caught[index]++;
            }
        }

        foreach (var (bias, count) in Biases.Zip(caught))
            Console.WriteLine($"{bias.Name, -36} caught in {count} of {gradings}");
    }

    private static IEnumerable<(Problem Problem, Alignments Exact)> NewCases(Random random) =>
        from recipe in SamplerCases.Groups
        where !recipe.IsMinor
        from input in recipe.Inputs(random.Next())
        let exact = Posterior.Of(input.Problem).Alignments
        where exact is not null
        select (input.Problem, exact);

    private static bool Fails(Problem problem, Alignments weights, Random random)
    {
        var alignments = weights.Keys.ToArray();
        var total = 0.0;
        var sums = Array.ConvertAll(alignments, alignment => total += weights[alignment]);
        Homology Draw(int _)
        {
            var point = random.NextDouble() * total;
            return alignments[Array.FindIndex(sums, sum => sum >= point)];
        }

        var draws = Enumerable.Range(0, SeedSeries.DrawsFor(problem)).Select(Draw);
        return Posterior.Of(problem).Compare([.. draws]).Exists(frequency => !frequency.IsAllowed);
    }

    private static (string, Func<Problem, Alignments, Alignments>) GapsTimes(double factor) =>
        ($"each gap weighs {factor} times as much", (problem, exact) =>
            Changed(exact, (alignment, chance) => chance * Math.Pow(factor, alignment.Length * problem.Texts.Count()))
        );

    private static (string, Func<Problem, Alignments, Alignments>) SometimesTheBest(double share)
    {
        Alignments Mixed(Problem _, Alignments exact)
        {
            var best = exact.MaxBy(item => item.Value).Key;
            return Changed(exact, (alignment, chance) => (1 - share) * chance + (alignment == best ? share : 0));
        }

        return ($"the likeliest in {share:0%} of the calls", Mixed);
    }

    private static (string, Func<Problem, Alignments, Alignments>) ToThePower(double power) =>
        ($"probabilities to the power {power}", (_, exact) => Changed(exact, (_, chance) => Math.Pow(chance, power)));

    private static Dictionary<Homology, double> Changed(Alignments exact, Func<Homology, double, double> weight) =>
        exact.ToDictionary(item => item.Key, item => weight(item.Key, item.Value));
}
