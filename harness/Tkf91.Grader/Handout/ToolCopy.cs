using System.Text.Json.Nodes;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Input;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Suites;

namespace Tkf91.Grader.Handout;

/// <summary>
/// This very grader with a course beside it, for a machine that can fetch neither. It runs as <c>dotnet tkf91.dll</c>.
/// </summary>
internal static class ToolCopy
{
    public static IEnumerable<OutputFile> Files(string folder, Course course, bool withHidden) =>
        Program()
            .Concat(CourseFiles(course, withHidden))
            .Append(new("install-tools", Templates.Render("install-tools", new { })))
            .Select(file => file with { Path = $"{folder}/{file.Path}" });

    private static IEnumerable<OutputFile> Program()
    {
        static string Own(string name) => Path.Combine(AppContext.BaseDirectory, name);
        var libraries = JsonNode.Parse(File.ReadAllText(Own("tkf91.deps.json")))!["targets"]!
            .AsObject()
            .SelectMany(target => target.Value!.AsObject())
            .SelectMany(library => library.Value!["runtime"]?.AsObject() ?? [])
            .Select(asset => Path.GetFileName(asset.Key));
        var precompiled = Directory.Exists(Own(OwnFiles.PrecompiledFolder))
            ? Directory.GetFiles(Own(OwnFiles.PrecompiledFolder)).Order(StringComparer.Ordinal).ToArray()
            : [];
        return libraries
            .Concat(["tkf91.deps.json", "tkf91.runtimeconfig.json", "Tkf91.Runner.runtimeconfig.json"])
            .Concat(precompiled.Select(path => $"{OwnFiles.PrecompiledFolder}/{Path.GetFileName(path)}"))
            .Distinct()
            .Select(name => new OutputFile(name, File.ReadAllBytes(Own(name))));
    }

    private static IEnumerable<OutputFile> CourseFiles(Course course, bool withHidden)
    {
        var suites = new Dictionary<string, Suite>();
        if (course.Settings?.Has(CourseFile.SuiteKey) == true)
            suites[CourseFile.SuiteKey] = course.Suite;
        if (withHidden && course.Hidden is not null)
            suites[CourseFile.HiddenSuiteKey] = course.Hidden;

        // Each suite lies in a folder that is named for its key.
        var lines = Settings(course.Settings).Concat(suites.Keys.Select(key => $"{key} = \"{key}\""));
        yield return new(CourseFile.FileName, string.Concat(lines.Select(line => $"{line}\n")));

        foreach (var (key, suite) in suites)
        {
            foreach (var file in suite.Source)
                yield return new($"{key}/{file.Name}", file.Text);
        }

        foreach (var program in course.Programs?.All.Where(one => one.IsForTheClass) ?? [])
            yield return new($"{SuppliedPrograms.Folder}/{SuppliedPrograms.ForTheClass}", program.Content);
    }

    // Only the settings are copied, since a comment may hold a secret. Paths of this machine are left out.
    private static IEnumerable<string> Settings(TomlFile? course)
    {
        string[] leftOut = [TomlFile.VersionKey, CourseFile.SuiteKey, CourseFile.HiddenSuiteKey, CourseFile.ToolsKey];
        yield return $"{TomlFile.VersionKey} = {CourseFile.FormatVersion}";
        foreach (var key in course?.Keys.Except(leftOut) ?? [])
            yield return $"{key} = {course!.Spelled(key)}";
    }
}
