using System.Text;
using System.Text.Json.Nodes;
using Tkf91.Grader.Build;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Input;
using Tkf91.Grader.Reports;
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
        return libraries
            .Concat(["tkf91.deps.json", "tkf91.runtimeconfig.json", "Tkf91.Runner.runtimeconfig.json"])
            .Distinct()
            .Select(name => new OutputFile(name, File.ReadAllBytes(Own(name))));
    }

    // Only the settings are copied, since a comment may hold a secret.
    private static IEnumerable<OutputFile> CourseFiles(Course course, bool withHidden)
    {
        var toml = new TomlFile(course.Path ?? "", course.Path is null ? "" : TextFile.Read(course.Path));
        var suites = new[] { CourseFile.SuiteKey, CourseFile.HiddenSuiteKey }
            .Where(key => toml.Has(key) && (withHidden || key == CourseFile.SuiteKey))
            .ToList();
        var settings = toml
            .Keys.Where(key =>
                key
                    is not (
                        TomlFile.VersionKey
                        or CourseFile.SuiteKey
                        or CourseFile.HiddenSuiteKey
                        or CourseFile.ToolsKey
                    )
            )
            .Select(key => $"{key} = {toml.Spelled(key)}\n")
            .Concat(suites.Select(key => $"{key} = \"{key}\"\n"));
        return
        [
            new(CourseFile.FileName, $"{TomlFile.VersionKey} = {CourseFile.FormatVersion}\n{string.Concat(settings)}"),
            .. from key in suites
            from file in SuiteFiles.Render(SuiteFiles.Read(CourseFile.Beside(course.Path, toml.Text(key))))
            select new OutputFile($"{key}/{file.Name}", file.Text),
            .. from program in course.Programs?.All ?? []
            where program.IsForTheClass
            select new OutputFile($"{SuppliedPrograms.Folder}/{SuppliedPrograms.ForTheClass}", program.Content),
        ];
    }
}
