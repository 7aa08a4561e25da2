using System.CommandLine;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Flow;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Reports;

namespace Tkf91.Cli.Commands;

internal sealed class GradeCommand : Command
{
    private const string Everyone = "all";

    private readonly Argument<string> path = new("path")
    {
        Description = "A folder with one submission for each student, or the zip from Moodle, Canvas or ILIAS.",
        DefaultValueFactory = _ => "submissions",
    };
    private readonly Option<string> output = new("--out")
    {
        Description = "Where the reports go.",
        HelpName = "dir",
        DefaultValueFactory = _ => "reports",
    };
    private readonly Option<string> adjustments = new("--adjustments")
    {
        Description = $"Points that you give or take. [default: {Adjustments.FileName} beside the course file]",
        HelpName = "file",
    };
    private readonly Option<string[]> again = new("--again")
    {
        Description =
            $"Run a submission although it is unchanged. Takes its name or id, or '{Everyone}'; may be repeated.",
        HelpName = "name",
    };
    private readonly Option<bool> plain = new("--plain")
    {
        Description =
            "Take each thing in the folder for one submission, even if it is named as a platform would name it.",
    };
    private readonly CourseOptions grading = new();

    public GradeCommand()
        : base("grade", "Grade a class. What is unchanged since the last run is only scored again.")
    {
        Add(path);
        this.AddAll(output, grading.File, grading.NoTiming, adjustments, again, plain, grading.Uncontained);

        SetAction(Run);
    }

    private static void Show(ClassResult result, string folder)
    {
        Screen.Result(ReportText.ForClass(ClassSummary.Of(result.Reports)));
        if (result.Moves.Count > 0)
        {
            Screen.Result(
                $"\nPoints that moved. Each earlier result is kept in its folder, under earlier.\n{TextTable.Format(result.Moves.Select(move => new[] { move.Submission, move.From, "→", move.To, move.Why }), 1, 3)}"
            );
        }

        foreach (var name in result.Gone)
        {
            Screen.Message(
                $"{name} is no longer among the submissions. Its reports stay, but it is left out of the class."
            );
        }

        foreach (var fault in result.Faults)
        {
            Screen.Message(
                $"{fault.Submission}: {fault.Findings[0].Message}{(result.Reports.Contains(fault) ? "" : " Its earlier result stands.")}"
            );
        }

        Screen.Message($"open {Path.Combine(folder, ReportPaths.ClassPage)} for the reports");
    }

    private int Run(ParseResult parsed)
    {
        var (source, folder, courseFile) = (
            parsed.GetRequiredValue(path),
            parsed.GetRequiredValue(output),
            grading.Find(parsed)
        );
        var roster = ClassFolder.All(source, folder, parsed.GetValue(plain));
        var submissions = roster.Submissions;
        foreach (var line in roster.Announcement(source))
            Screen.Message(line);
        if (
            Directory.Exists(source)
            && Directory
                .EnumerateFiles(source)
                .Any(file =>
                    Path.GetFileName(file) is "Makefile" or "submission.toml" || Path.GetExtension(file) == ".csproj"
                )
        )
        {
            Screen.Message(
                $"{source} looks like one submission, and each thing in it is taken for a student. For one submission, use tkf91 check."
            );
        }

        var rerun = ToRunAgain(parsed.GetValue(again) ?? [], submissions);
        var adjustmentFile = parsed.GetValue(adjustments)
            ?? (CourseFile.Beside(courseFile, Adjustments.FileName) is var usual && File.Exists(usual) ? usual : null);
        var adjusted = adjustmentFile is null ? null : Adjustments.Read(adjustmentFile, submissions);
        WholeFile.PrepareFolder(folder);
        var (course, provenance) = grading.Load(parsed, courseFile, [source, folder, adjustmentFile], isOwnCode: false);
        course.Programs?.RequireStudents(submissions);
        var pipeline = new Pipeline(course, provenance, !parsed.GetValue(grading.NoTiming), Screen.Status)
        {
            Store = new(folder, course, provenance, rerun.Contains),
            Adjustments = adjusted,
        };
        try
        {
            var result = new ClassGrading(pipeline, folder).Grade(submissions, Screen.Message);
            Show(result, folder);
            return result.Faults.Count > 0 ? ExitCode.OurFault : ExitCode.Done;
        }
        catch (Exception error) when (error.Root() is IOException cause)
        {
            throw new HarnessException(
                $"the results could not be written to {folder}: {cause.Message.Split(" : '")[0].TrimEnd('.')}. Nothing is lost. Make room, and the same command goes on where it stopped."
            );
        }
    }

    private static HashSet<Submission> ToRunAgain(string[] names, IReadOnlyList<Submission> submissions) =>
        [
            .. names.SelectMany(name =>
                submissions.Where(one => name == Everyone || one.Name == name || one.Origin?.Id == name).ToList()
                    is [_, ..] found
                    ? found
                    : throw new InputException(
                        $"--again names '{name}', who is not in this class. Did you mean '{Spelling.Closest(name, submissions.Select(one => one.Name))}'?"
                    )
            ),
        ];
}
