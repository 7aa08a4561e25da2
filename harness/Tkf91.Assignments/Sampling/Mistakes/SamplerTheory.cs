using Tkf91.Assignments.Trees;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Sampling.Mistakes;

/// <summary>The cases show whether the seed is used. Probes then tell why draws come at the wrong rates.</summary>
internal sealed class SamplerTheory(Evidence evidence) : Theory
{
    private const string IgnoredSeed = "ignored-seed";

    private const string OfOtherChance =
        "The seed does not decide the alignment: the same seed gives different ones. Make a new generator from the "
        + "seed in each call, and take all chance from it, not from an unseeded generator "
        + "or one that outlives the call.";

    private const string OfFixedGenerator =
        "The seed is ignored: every seed gives the same alignment. Make the generator from the seed, and not from "
        + "a fixed number.";

    private const string OfBest =
        "The entry returns the best alignment, whatever the seed. A sampler gives each alignment as often as it is "
        + "probable: add up where you take the maximum, and draw each step in proportion to its weight.";

    private const string OfForwardValues =
        "Steps are chosen by the values in the table alone. Weigh each choice as the recursion did when it added "
        + "them up: the table's value times the weight of the transition, and of the column if the value lacks it.";

    private readonly Probes probes = new(evidence);

    public override IEnumerable<Cause> Causes =>
        [new(IgnoredSeed, OfOtherChance, item => item.Verdict == SamplerVerdicts.Unrepeatable)];

    public override IEnumerable<Search> Searches => [cases => cases.Any(IsBiased) ? CauseOfBias(cases) : null];

    public override Verdict Remaining(JudgedCase item) =>
        item.Verdict == SamplerVerdicts.Unrepeatable ? Verdict.Passed : item.Verdict;

    public override Hint? HintAt(Verdict verdict, IReadOnlyList<JudgedCase> unexplained)
    {
        var pairs = unexplained.Where(item => TreeInput.Of(item.Problem.Input).Sequences.Count == 2).ToList();
        var passesPairs = pairs.Count > 0 && pairs.TrueForAll(item => item.Passed);
        return passesPairs ? new("Every case with two leaves passes.") : null;
    }

    private static bool IsBiased(JudgedCase item) => item.Verdict == SamplerVerdicts.WrongDistribution;

    private Cause? CauseOfBias(IReadOnlyList<JudgedCase> cases)
    {
        static bool IsConstant(JudgedCase item) => DrawSummary.In(item.Remarks) is { Distinct: 1 };

        // The seed may still break ties between best alignments.
        var biased = cases.Where(IsBiased).ToList();
        if (2 * biased.Count(IsConstant) > biased.Count)
        {
            var isBest = BestAlignment.IsAlwaysGiven(probes);
            if (isBest == true)
                return new("always-best-alignment", OfBest, IsBiased);

            var ignoresSeed = cases.All(item => DrawSummary.In(item.Remarks) is null or { Distinct: 1 });
            return ignoresSeed && isBest == false ? new(IgnoredSeed, OfFixedGenerator, IsBiased) : null;
        }

        if (ForwardValues.DecideAlone(probes))
            return new("forward-values-alone", OfForwardValues, IsBiased);

        return GapBias.Describe(probes) is { } bias ? new("gap-bias", bias, IsBiased) : null;
    }
}
