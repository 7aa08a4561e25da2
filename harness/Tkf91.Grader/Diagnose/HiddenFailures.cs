using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Diagnose;

/// <summary>What is said of failed hidden cases: to the student their number, and to the instructor their inputs.</summary>
internal static class HiddenFailures
{
    public static IEnumerable<Finding> ForStudent(string entry, IReadOnlyList<JudgedCase> cases)
    {
        var failures = cases.Where(item => !item.Passed).ToList();
        if (failures.Count == 0)
            yield break;

        var verdicts = failures
            .CountBy(item => item.Verdict)
            .OrderBy(same => same.Key.Rank)
            .Select(same => $"{same.Value} {same.Key.Name}");
        var message = $"The entry fails {failures.Count} of {cases.Count} hidden cases: {string.Join(", ", verdicts)}.";
        yield return new("hidden-cases", entry, message);
    }

    public static IEnumerable<Finding> ForInstructor(
        Assignment assignment,
        string entry,
        IReadOnlyList<JudgedCase> cases
    )
    {
        const string Message = "The shortest hidden case with this verdict. Keep it from students.";
        var failures = cases.Where(item => !item.Passed).OrderBy(item => item.Problem.Letters);
        return from item in failures.DistinctBy(item => item.Verdict)
            select new Finding(item.Verdict.Code, entry, Message)
            {
                Detail = item.Reason,
                Example = item.ToExample(assignment, entry),
            };
    }
}
