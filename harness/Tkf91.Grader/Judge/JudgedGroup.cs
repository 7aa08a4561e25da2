using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Judge;

/// <summary>A group of cases, with what one entry made of each.</summary>
internal sealed record JudgedGroup(string Name, string Purpose, IReadOnlyList<JudgedCase> Cases)
{
    public bool Passed => Cases.All(item => item.Passed);

    public GroupResult Counted()
    {
        var failures = Cases.Where(item => !item.Passed).CountBy(item => item.Verdict.Name).ToDictionary();
        return new(Name, Purpose, Cases.Count, Cases.Count(item => item.Passed), failures);
    }
}

internal static class JudgedGroups
{
    public static List<JudgedCase> AllCases(this IEnumerable<JudgedGroup> groups) =>
        [.. groups.SelectMany(group => group.Cases)];
}
