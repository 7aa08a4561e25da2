using Tkf91.Grader.Input;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;

namespace Tkf91.Grader.Courses;

/// <summary>An instructor's <c>course.toml</c>.</summary>
internal static class CourseFile
{
    public const int FormatVersion = 1;
    public const string FileName = "course.toml";

    public const string AssignmentKey = "assignment";
    public const string SuiteKey = "suite";
    public const string HiddenSuiteKey = "hidden-suite";
    public const string ToolsKey = "limits.tool-folders";

    /// <summary>The path of something that a course file names, or that lies in its folder.</summary>
    public static string Beside(string? course, string name) => Path.Combine(Path.GetDirectoryName(course) ?? "", name);

    /// <param name="path">Null for the default course.</param>
    public static Course Load(string? path, Catalog catalog)
    {
        var own = path is null ? null : Open(path);
        var assignment = AssignmentIn(own, catalog);
        if (own is not null)
            RejectSettingsOfOthers(own, assignment, catalog);

        return new CourseReader(path, own, assignment).Read();
    }

    public static TomlFile Open(string path)
    {
        var toml = new TomlFile(path, TextFile.Read(path));
        toml.RequireVersion(FormatVersion);
        return toml;
    }

    /// <summary>The assignment that a course names, with its default rules.</summary>
    public static Assignment AssignmentIn(TomlFile? course, Catalog catalog)
    {
        if (course is null || !course.Has(AssignmentKey))
            return catalog.Default;

        var id = course.Text(AssignmentKey);
        return catalog.Find(id) ?? throw course.Error(AssignmentKey, catalog.Complaint(id));
    }

    /// <summary>The seed of the suite that students have.</summary>
    public static int OpenSeed(string path, TomlFile course) =>
        course.Has(SuiteKey) ? SuiteIndex.Read(Beside(path, course.Text(SuiteKey))).Seed : GroupRecipe.DefaultSeed;

    /// <summary>The file's text with a hidden suite entered.</summary>
    public static string WithHiddenSuite(TomlFile course, string folder)
    {
        if (course.Has(HiddenSuiteKey))
        {
            return course.Text(HiddenSuiteKey) == folder
                ? course.Source
                : throw course.Error(HiddenSuiteKey, "already names another suite; remove that line to replace it.");
        }

        const string Placeholder = $"# {HiddenSuiteKey} = \"hidden\"";
        var line = $"{HiddenSuiteKey} = \"{folder.Replace('\\', '/').Replace("\"", "\\\"")}\"";
        var text = course.Source;
        return text.Contains($"\n{Placeholder}\n") ? text.Replace(Placeholder, line) : $"{line}\n{text}";
    }

    // A course file that was copied from another assignment's has no misspelt key, so no other spelling would help.
    private static void RejectSettingsOfOthers(TomlFile course, Assignment chosen, Catalog catalog)
    {
        static IEnumerable<string> KeysOf(Assignment assignment) =>
            new TomlFile("", DefaultCourse.Text(assignment)).Keys;

        foreach (var key in course.Keys.Except(KeysOf(chosen).Append(AssignmentKey)))
        {
            if (catalog.All.FirstOrDefault(other => KeysOf(other).Contains(key)) is not { } owner)
                continue;

            var complaint = $"is a setting of {owner.Id}, but this course's assignment is {chosen.Id}.";
            throw course.Error(key, $"{complaint} Remove the line, or see tkf91 init --assignment {chosen.Id}.");
        }
    }
}
