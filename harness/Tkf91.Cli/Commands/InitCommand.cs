using System.CommandLine;
using Tkf91.Cli.Terminal;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Handout;
using Tkf91.Grader.Reports;

namespace Tkf91.Cli.Commands;

internal sealed class InitCommand : Command
{
    private readonly Argument<string> folder = new("dir")
    {
        Description = "The course's folder.",
        DefaultValueFactory = _ => ".",
    };

    public InitCommand()
        : base("init", "Write a course file with every setting explained, and a file for your adjustments.")
    {
        Add(folder);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var target = parsed.GetRequiredValue(folder);
        NewFiles.Write(
            target,
            [
                new(CourseFile.FileName, CourseFile.DefaultText),
                new(Adjustments.FileName, Templates.Render(Adjustments.FileName, new { })),
            ]
        );
        Screen.Result(
            $"""
            Wrote {CourseFile.FileName} and {Adjustments.FileName}{(
                target == "." ? "" : $" in {target}"
            )}. Commands that you run in that folder use them.
              tkf91 hide                 adds cases that students do not see
              tkf91 new csharp starter   writes what to hand out; also c or cpp
              tkf91 grade download.zip   grades what comes back
            """
        );
        return ExitCode.Done;
    }
}
