using Tkf91.Grader.Courses;

namespace Tkf91.Grader.Tests;

/// <summary>The example course of the alignment sampler.</summary>
internal static class SamplerCourse
{
    public const string Folder = "testdata/courses/alignment-sampler";

    /// <summary>The last statement of <see cref="Right"/>'s entry.</summary>
    public const string Return = "return solution.Walk(new Random(seed));";

    public static Course Course { get; } = Graded.CourseOf("assignment = 'alignment-sampler'");

    /// <summary>A right solution that keeps its tables, since filling them would be most of a test's time.</summary>
    public static Sources Right =>
        Example("backward-table")
            .Edit(
                "private int LastCell",
                "private static readonly Dictionary<object, Solution> Kept = [];\nprivate int LastCell",
                "var solution = new Solution(",
                """
                object key = (tree, string.Join(' ', sequences.Values), lambda, mu, pi[0], rate);
                var solution = Kept[key] = Kept.GetValueOrDefault(key) ?? new Solution(
                """
            );

    public static Sources Example(string name) => Sources.In($"{Folder}/submissions/{name}");

    /// <summary>With only these cases, and no fresh ones.</summary>
    public static Course With(params string[] names)
    {
        var groups = Course
            .Suite.Groups.Select(group =>
                group with
                {
                    Cases = [.. group.Cases.Where(item => names.Contains(item.Name))],
                }
            )
            .Where(group => group.Cases.Count > 0);
        return Course with { Suite = Course.Suite with { Groups = [.. groups] }, HasFreshCases = false };
    }
}
