using System.Collections.Concurrent;
using System.CommandLine;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Reports;

namespace Tkf91.Cli.Commands;

internal sealed class GradeCommand : Command
{
    private readonly Argument<string> path = new("path") { Description = "A folder with one submission for each student.", DefaultValueFactory = _ => "submissions" };
    private readonly Option<string> output = new("--out") { Description = "Where the reports go.", HelpName = "dir", DefaultValueFactory = _ => "reports" };
    private readonly Option<bool> uncontained = new("--uncontained") { Description = "Go on even where submissions cannot be contained." };
    private readonly CourseOptions grading = new();

    public GradeCommand()
        : base("grade", "Grade a class.")
    {
        Add(path);
        foreach (var option in (Option[])[output, grading.File, grading.NoTiming, uncontained])
            Add(option);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var folder = parsed.GetRequiredValue(output);
        var submissions = ClassFolder.All(parsed.GetRequiredValue(path), folder);
        ReportFolder.Prepare(folder);
        var pipeline = grading.CreatePipeline(parsed, [parsed.GetRequiredValue(path), folder], reason => Screen.Message(parsed.GetValue(uncontained)
            ? $"{reason}, so they run with your rights."
            : throw new InputException($"{reason}. Grade on another machine, or pass --uncontained to run them with your rights. See tkf91 doctor.")));

        var standing = new ConcurrentDictionary<Submission, Report>();
        var exitCode = ExitCode.Done;
        pipeline.Grade(submissions, (submission, report) =>
        {
            standing[submission] = ReportFolder.Write(Path.Combine(folder, ReportFolder.FolderName(submission.Name)), report);
            if (report.Status == Status.HarnessError)
            {
                exitCode = ExitCode.OurFault;
                Screen.Message($"{submission.Name}: {report.Findings[0].Message}{(standing[submission] == report ? "" : " Its earlier result stands.")}");
            }
        });

        List<Report> reports = [.. submissions.Select(submission => standing[submission])];
        ReportFolder.WriteSummary(folder, reports, []);
        Screen.Result(ReportText.ForClass(ClassSummary.Rows(reports)));
        Screen.Message($"open {Path.Combine(folder, ReportFolder.ClassPageName)} for the reports");
        return exitCode;
    }
}
