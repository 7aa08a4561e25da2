using System.Collections.Concurrent;
using Tkf91.Assignments;
using Tkf91.Assignments.Classics;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Tests;

/// <summary>The example course of a classical assignment.</summary>
internal sealed class ClassicCourse(string id)
{
    private static readonly ConcurrentDictionary<string, Lazy<Course>> Loaded = new();

    public static IEnumerable<string> Ids =>
        AllAssignments.Catalog.All.OfType<ClassicAssignment>().Select(assignment => assignment.Id);

    public string Folder => $"testdata/courses/{id}";

    public Course Course =>
        Loaded.GetOrAdd(id, _ => new(() => Graded.CourseOf($"assignment = '{id}'").ShrinkingFor(seconds: 0.05))).Value;

    public Assignment Assignment => Course.Assignment;

    public IEnumerable<string> ExampleNames =>
        Directory.GetDirectories(Repository.At($"{Folder}/submissions")).Select(Path.GetFileName).Order();

    public Sources Example(string name) => Sources.In($"{Folder}/submissions/{name}");

    /// <summary>The codes of what is wrong with a solution, which runs in the test's own process.</summary>
    public string[] Findings(Sources sources) =>
        [.. sources.Examine(Course).Errors().Select(finding => finding.Code).Distinct()];

    /// <summary>The verdict on an answer to an input, both as JSON.</summary>
    public Judgement Judge(string input, string answer)
    {
        var item = Assignment.CaseOf("typed", Assignment.ProblemOf(ValuesJson.Parse(input)));
        return Assignment.Judge(item, new(ValuesJson.Parse(answer)));
    }
}
