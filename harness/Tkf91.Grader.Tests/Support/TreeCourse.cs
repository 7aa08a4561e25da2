using Tkf91.Grader.Courses;

namespace Tkf91.Grader.Tests;

/// <summary>The example course of the likelihood on a tree.</summary>
internal static class TreeCourse
{
    public const string Folder = "testdata/courses/tree-likelihood";

    public static Course Course { get; } = Graded.CourseOf("assignment = 'tree-likelihood'");

    public static Sources Example(string name) => Sources.In($"{Folder}/submissions/{name}");
}
