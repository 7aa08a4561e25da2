using System.CommandLine;
using Tkf91.Cli.Terminal;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Reports;

namespace Tkf91.Cli.Commands;

internal sealed class CheckCommand : Command
{
    private readonly Argument<string> path = CourseOptions.SubmissionPath();
    private readonly Option<string> output = new("--out") { Description = "Also write the reports to this folder.", HelpName = "dir" };
    private readonly Option<bool> all = new("--all") { Description = "Show every finding in full, not only the first." };
    private readonly CourseOptions grading = new();

    public CheckCommand()
        : base("check", "Grade one submission. Exits with 0 if it passes.")
    {
        Add(path);
        foreach (var option in (Option[])[output, grading.File, grading.NoTiming, all])
            Add(option);
        SetAction(Run);
    }

    private static string Quoted(string word) => word.All(letter => char.IsLetterOrDigit(letter) || "._-/\\:".Contains(letter)) ? word : $"'{word.Replace("'", "'\\''")}'";

    private string Context(ParseResult parsed) =>
        (parsed.GetRequiredValue(path) is var given and not "." ? $" {Quoted(given)}" : "") + (parsed.GetValue(grading.File) is { } course ? $" --course {Quoted(course)}" : "");

    private int Run(ParseResult parsed)
    {
        var submission = ClassFolder.One(parsed.GetRequiredValue(path));
        var folder = parsed.GetValue(output);
        if (folder is not null)
            ReportFolder.Prepare(folder);

        var pipeline = grading.CreatePipeline(parsed, [submission.Path, folder], CourseOptions.WarnOfOwnRights);
        var status = Status.HarnessError;
        pipeline.Grade([submission], (_, report) =>
        {
            status = report.Status;
            Screen.Result(ReportText.ForSubmission(report, parsed.GetValue(all), Context(parsed)));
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
