using Tkf91.Assignments.Trees;
using Tkf91.Grader.Seam;
using Tkf91.Reference.Simulation;
using Tkf91.Reference.Trees.Chain;

namespace Tkf91.Assignments.Sampling;

/// <summary>Calls a case with many seeds and then with the first few again, and judges the draws together.</summary>
internal sealed class SeedSeries : ISeries
{
    public const string SeedKey = "seed";
    public const int Repeats = 20;

    // In cells times states, which is what a call costs if it fills its table anew.
    private const double WorkOfACase = 240_000;
    private const int FewestDraws = 200;
    private const int MostDraws = 2000;

    public static int DrawsFor(Problem problem)
    {
        // These are edge cases, where an entry goes wholly wrong or not at all.
        var hasZeroBranch = TreeInput.Of(problem.Input).Phylogeny.Nodes.Skip(1).Any(node => node.Length == 0);
        if (hasZeroBranch || problem.Cells == 0)
            return FewestDraws;

        var family = Posterior.Of(problem).Family;
        var affordable = WorkOfACase / (family.CellCount * new ChainStates(family.Tree).Count);
        return (int)Math.Clamp(100 * Math.Round(affordable / 100), FewestDraws, MostDraws);
    }

    /// <summary>
    /// The problem, and then without end the same with other seeds. They are scattered, since the first draws of many
    /// generators are alike for neighbouring seeds.
    /// </summary>
    public static IEnumerable<Problem> Reseeded(Problem problem)
    {
        yield return problem;

        var seeds = new SeededRandom(problem.Input.Integer(SeedKey));
        while (true)
            yield return WithSeed(problem, seeds.Next());
    }

    public static Problem WithSeed(Problem problem, int seed) => new(problem.Input.With(new() { [SeedKey] = seed }));

    public IReadOnlyList<Problem> Calls(Problem problem)
    {
        var draws = Reseeded(problem).Take(DrawsFor(problem)).ToList();
        return [.. draws, .. draws.Take(Repeats)];
    }

    public string Describe(Problem call) => $"the seed {call.Input.Integer(SeedKey)}";

    public Judgement Judge(TestCase item, IReadOnlyList<Answer> answers)
    {
        var posterior = Posterior.Of(item.Problem);
        var family = posterior.Family;
        var all = answers.Select(answer => Homology.Of(family, answer.Results)).ToList();
        var draws = all[..^Repeats];
        foreach (var (call, first, again) in Reseeded(item.Problem).Zip(draws, all[^Repeats..]))
        {
            if (first != again)
            {
                var reason = $"With {Describe(call)} it gave {first.Rows(family)}, and later {again.Rows(family)}.";
                return new(SamplerVerdicts.Unrepeatable, reason);
            }
        }

        var frequencies = posterior.Compare(draws);
        var worst = frequencies.Where(frequency => !frequency.IsAllowed).MaxBy(frequency => frequency.Surprise);
        var judgement = worst is null ? Judgement.Passed : new(SamplerVerdicts.WrongDistribution, Complaint(worst));
        return judgement with { Remarks = DrawSummary.Of(draws, frequencies).ToValues() };
    }

    private static string Complaint(Frequency worst)
    {
        var (kind, name) = worst.Feature;
        var feature = kind == FeatureKind.Alignment ? $"the alignment {name}" : name;
        return $"{worst.Count:N0} of {worst.Draws:N0} seeds give {feature}, "
            + $"where about {worst.Chance * worst.Draws:N0} should.";
    }
}
