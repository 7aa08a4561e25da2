using System.Diagnostics;
using Tkf91.Assignments.Trees;
using Tkf91.Grader.Seam;
using Tkf91.Reference.Trees;

namespace Tkf91.Assignments.Sampling.Mistakes;

/// <summary>What an entry drew for one input.</summary>
internal sealed record Probe(Problem Problem, Family Family, List<Homology> Draws)
{
    public double ShareOf(Func<Homology, bool> holds) => (double)Draws.Count(holds) / Draws.Count;
}

/// <summary>Has an entry draw alignments of pairs that were made to tell mistakes apart.</summary>
internal sealed class Probes(Evidence evidence)
{
    // An entry may keep its table for as long as only the seed changes.
    private const int CallsInARow = 25;

    private static readonly TimeSpan Budget = TimeSpan.FromSeconds(15);

    /// <summary>With equal frequencies, so that a mistake about them changes nothing.</summary>
    public static TreeInput Pair(string a, string b, double mu, double rate, string tree = "(a:0.5,b:0.5);") =>
        TreeInput.On(tree, a, b) with
        {
            Lambda = 0.95 * mu,
            Mu = mu,
            Pi = [0.25, 0.25, 0.25, 0.25],
            Rate = rate,
        };

    /// <summary>Null if the entry gave anything but alignments, or too few of them in the time.</summary>
    public Probe[]? Draw(int times, params TreeInput[] inputs)
    {
        var problems = inputs.Select((input, index) => SeedSeries.WithSeed(input.ToProblem(), seed: index + 1));
        var probes = problems.Select(problem => new Probe(problem, Posterior.FamilyOf(problem.Input), [])).ToArray();

        // The inputs take turns, so that a slow entry has fewer draws of each, and lacks none.
        var calls = probes
            .SelectMany(probe =>
                SeedSeries.Reseeded(probe.Problem).Take(times).Select((call, turn) => (turn, probe, call))
            )
            .OrderBy(item => item.turn / CallsInARow)
            .ToList();
        var clock = Stopwatch.StartNew();
        var outcomes = evidence.CallAnew(calls.Select(item => item.call).TakeWhile(_ => clock.Elapsed < Budget));
        foreach (var ((_, probe, call), outcome) in calls.Zip(outcomes))
        {
            if (outcome is not Answer answer || DrawnRows.Flaw(call, answer.Results) is not null)
                return null;

            probe.Draws.Add(Homology.Of(probe.Family, answer.Results));
        }

        return 4 * probes[^1].Draws.Count >= times ? probes : null;
    }
}
