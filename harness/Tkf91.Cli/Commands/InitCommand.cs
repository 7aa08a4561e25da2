using System.CommandLine;
using Tkf91.Assignments;
using Tkf91.Cli.Terminal;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;

namespace Tkf91.Cli.Commands;

internal sealed class InitCommand : Command
{
    private readonly Argument<string> folder = new("dir")
    {
        Description = "The course's folder.",
        DefaultValueFactory = _ => ".",
    };

    private readonly Option<string> assignment = CommandParts.AssignmentOption(
        $"What students implement; tkf91 assignments lists them. [default: {AllAssignments.Catalog.Default.Id}]"
    );

    public InitCommand()
        : base("init", "Write a course file with every setting explained, and a file for your adjustments.")
    {
        Add(folder);
        Add(assignment);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var target = parsed.GetRequiredValue(folder);
        var chosen = AllAssignments.Catalog.Named(parsed.GetValue(assignment), assignment.Name);
        OutputFile[] files =
        [
            new(CourseFile.FileName, DefaultCourse.Text(chosen)),
            new(Adjustments.FileName, Templates.Render(Adjustments.FileName, new { })),
        ];
        NewFiles.Write(target, files);

        var place = target == "." ? "" : $" in {target}";
        var otherLanguages = chosen.Contract.FitsC() ? "; also c or cpp" : "";
        Screen.Result(
            $"""
            Wrote {CourseFile.FileName} and {Adjustments.FileName}{place}. Commands that you run in that folder use them.

              tkf91 hide                 adds cases that students do not see
              tkf91 new csharp starter   writes what to hand out{otherLanguages}
              tkf91 grade download.zip   grades what comes back
            """
        );
        return ExitCode.Done;
    }
}
