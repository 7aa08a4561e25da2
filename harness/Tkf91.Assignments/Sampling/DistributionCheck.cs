using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Sampling;

/// <summary>
/// Most of the points, for a sampler that is right everywhere. A slight bias shows only in the cases that are the most
/// sensitive to it, and would otherwise cost no more than their groups.
/// </summary>
internal sealed class DistributionCheck : IOverallCheck
{
    public string Name => "distribution";

    public string Merit => "passing every group that is not minor, since a slight bias shows in only a few";

    public double Share => 70;

    public string? Group => null;

    public bool CanJudge(IReadOnlyList<JudgedCase> cases) => cases.All(item => item.Passed || IsBiased(item));

    public OverallResult Judge(IReadOnlyList<JudgedCase> cases, IReadOnlyList<JudgedCase> freshCases)
    {
        var status =
            cases.Any(IsBiased) ? OverallStatus.Wrong
            : CanJudge(cases) ? OverallStatus.Right
            : OverallStatus.NotJudged;
        return new(Name, status, new() { ["draws"] = cases.Sum(item => DrawSummary.In(item.Remarks)?.Draws ?? 0) });
    }

    private static bool IsBiased(JudgedCase item) => item.Verdict == SamplerVerdicts.WrongDistribution;
}
