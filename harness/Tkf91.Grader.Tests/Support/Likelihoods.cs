using Tkf91.Grader.Courses;
using Tkf91.Grader.Records;
using Tkf91.Grader.Suites;

namespace Tkf91.Grader.Tests;

/// <summary>The example course of the pair likelihood.</summary>
internal static class Likelihoods
{
    public const string Folder = "testdata/courses/pair-likelihood";

    public static Course Course { get; } = Graded.CourseOf("assignment = 'pair-likelihood'");

    public static Course BasicsCourse { get; } =
        Course with
        {
            Suite = Course.Suite with { Groups = [Course.Suite.Groups[0]] },
            HasFreshCases = false,
        };

    public static Sources Plain => Example("plain-logarithms");

    public static Sources Example(string name) => Sources.In($"{Folder}/submissions/{name}");
}
