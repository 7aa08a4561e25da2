using System.CommandLine;
using Tkf91.Assignments;
using Tkf91.Cli.Terminal;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Handout;

namespace Tkf91.Cli.Commands;

internal sealed class NewCommand : Command
{
    private readonly Argument<string> language = new("language") { Description = "The language of the starter." };
    private readonly Argument<string> folder = new("dir") { Description = "The folder to write." };
    private readonly CourseOptions course = new();

    public NewCommand()
        : base("new", "Write a starter submission, with CI and a copy of this grader.")
    {
        Add(language.AcceptOnlyFromAmong([.. Enum.GetValues<Language>().Select(value => Spelling.Kebab(value))]));
        Add(folder);
        Add(course.File);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var target = parsed.GetRequiredValue(folder);
        var chosen = Enum.Parse<Language>(parsed.GetRequiredValue(language), ignoreCase: true);
        var loaded = CourseFile.Load(course.Find(parsed), AllAssignments.Catalog);
        NewFiles.Write(target, new Starter(chosen, loaded).Files());
        Screen.Result(
            $"Wrote {target}. Its README.md says how to start, and ./tkf91 check in it shows what to fix.\n"
                + "Its .tkf91 folder holds this grader, and with it a compiled solution. It holds no hidden case."
        );
        return ExitCode.Done;
    }
}
