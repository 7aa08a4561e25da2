using System.CommandLine;
using Tkf91.Cli.Terminal;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Reports;

namespace Tkf91.Cli.Commands;

internal sealed class CheckCommand : Command
{
    private readonly Argument<string> path = new("path") { Description = "The submission: a folder, an archive or a file.", DefaultValueFactory = _ => "." };
    private readonly Option<string> output = new("--out") { Description = "Also write the reports to this folder.", HelpName = "dir" };
    private readonly GradingOptions grading = new();

    public CheckCommand()
        : base("check", "Grade one submission. Exits with 0 if it passes.")
    {
        Add(path);
        foreach (var option in grading.All.Prepend(output))
            Add(option);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var submission = ClassFolder.One(parsed.GetRequiredValue(path));
        var folder = parsed.GetValue(output);
        if (folder is not null)
            ReportFolder.Prepare(folder);

        var pipeline = grading.CreatePipeline(parsed, [submission.Path, folder], reason => Screen.Message($"{reason}, so this code runs with your rights."));
        var status = Status.HarnessError;
        pipeline.Grade([submission], (_, report) =>
        {
            status = report.Status;
            Screen.Result(ReportText.ForSubmission(report));
            if (folder is not null)
                ReportFolder.Write(folder, report);
        });
        return status switch
        {
            Status.Passed => ExitCode.Done,
            Status.HarnessError => ExitCode.OurFault,
            _ => ExitCode.NotPassed,
        };
    }
}
