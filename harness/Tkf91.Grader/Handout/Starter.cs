using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Runner;

namespace Tkf91.Grader.Handout;

internal enum Language
{
    Csharp,
    C,
    Cpp,
}

/// <summary>The folder that a student starts from.</summary>
internal static class Starter
{
    public static IEnumerable<OutputFile> Files(Language language, Course course)
    {
        var extension = language == Language.Cpp ? "cpp" : "c";
        OutputFile From(string template, string path, string? entry = null) =>
            new(
                path,
                Templates.Render(
                    template,
                    new
                    {
                        language,
                        extension,
                        entry,
                        Version = Provenance.Version,
                        course.Judging.Boundary,
                        course.Judging.Ties,
                        HasHidden = course.Hidden is not null,
                    }
                )
            );

        OutputFile[] sources =
            language == Language.Csharp
                ?
                [
                    From("starter-solution.cs", "Solution.cs"),
                    From("starter-program.cs", "Program.cs"),
                    From("starter-project", "Practical.csproj"),
                ]
                :
                [
                    .. EntryNames.All.Select(entry => From("starter-entry.c", $"{entry}.{extension}", entry)),
                    From("starter-header.h", "tkf91.h"),
                    From("starter-main.c", $"main.{extension}"),
                    From("starter-makefile", "Makefile"),
                ];
        return
        [
            .. sources,
            From("starter-readme.md", "README.md"),
            From("starter-github.yml", ".github/workflows/check.yml"),
            From("starter-gitlab.yml", ".gitlab-ci.yml"),
            new("tkf91", "#!/bin/sh\nexec dotnet \"$(dirname \"$0\")/.tkf91/tkf91.dll\" \"$@\"\n"),
            new("tkf91.cmd", "@dotnet \"%~dp0.tkf91\\tkf91.dll\" %*\r\n"),
            new(".gitignore", "bin/\nobj/\n*.o\n/practical\n/report/\n!/.tkf91/**\n"),
            new(".gitattributes", "/tkf91 text eol=lf\n/.tkf91/** -text\n"),
            .. ToolCopy.Files(".tkf91", course, withHidden: false),
        ];
    }
}
