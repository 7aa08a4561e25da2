using System.CommandLine;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Common;
using Tkf91.Grader.Export;
using Tkf91.Grader.Flow;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;

namespace Tkf91.Cli.Commands;

internal sealed class CheckCommand : Command
{
    private readonly Argument<string> path = CourseOptions.SubmissionPath();
    private readonly Option<string> output = new("--out")
    {
        Description = "Also write the reports to this folder.",
        HelpName = "dir",
    };
    private readonly Option<bool> all = new("--all")
    {
        Description = "Show every finding in full, not only the first.",
    };
    private readonly Option<bool> watch = new("--watch")
    {
        Description = "Check again whenever a file is saved, without timing, until Ctrl-C.",
    };
    private readonly Option<string> junit = new("--junit") { Description = "Also write JUnit XML.", HelpName = "file" };
    private readonly Option<string> gradescope = new("--gradescope")
    {
        Description = "Also write Gradescope's results.json. The code must then be contained.",
        HelpName = "file",
    };
    private readonly CourseOptions grading = new();

    public CheckCommand()
        : base("check", "Grade one submission. Exits with 0 if it passes.")
    {
        Add(path);
        foreach (
            var option in (Option[])
                [output, grading.File, grading.NoTiming, all, watch, junit, gradescope, grading.Uncontained]
        )
        {
            Add(option);
        }

        SetAction(Run);
    }

    private static string Quoted(string word) =>
        word.All(letter => char.IsLetterOrDigit(letter) || "._-/\\:".Contains(letter))
            ? word
            : $"'{word.Replace("'", "'\\''")}'";

    private int Run(ParseResult parsed)
    {
        try
        {
            return Check(parsed);
        }
        catch (InputException error) when (parsed.GetValue(gradescope) is { } results)
        {
            WholeFile.Write(results, GradescopeResults.NotGraded(error.Message));
            throw;
        }
    }

    private int Check(ParseResult parsed)
    {
        var (given, folder, xml, results) = (
            parsed.GetRequiredValue(path),
            parsed.GetValue(output),
            parsed.GetValue(junit),
            parsed.GetValue(gradescope)
        );
        var ownFiles = folder is null ? [] : ReportPaths.OfSubmission.Select(name => Path.Combine(folder, name));
        var submission = ClassFolder.One(given, [folder, xml, results, .. ownFiles]);
        foreach (
            var target in new[]
            {
                folder,
                xml is null ? null : Path.GetDirectoryName(Path.GetFullPath(xml)),
            }.OfType<string>()
        )
        {
            WholeFile.PrepareFolder(target);
        }

        var (course, containment) = grading.Load(
            parsed,
            grading.Find(parsed, given),
            [given, folder, results],
            isOwnCode: results is null
        );
        var pipeline = new Pipeline(
            course,
            containment,
            timed: !parsed.GetValue(grading.NoTiming) && !parsed.GetValue(watch),
            Screen.Status
        )
        {
            TimingIsAdvisory = CiService.IsHosted || results is not null,
        };
        var context = results is not null
            ? ""
            : (given == "." ? "" : $" {Quoted(given)}")
                + (parsed.GetValue(grading.File) is { } named ? $" --course {Quoted(named)}" : "");
        var status = Status.HarnessError;
        void Once() => pipeline.Grade([submission], (_, report) =>
            {
                status = report.Status;
                Screen.Result(ReportText.ForSubmission(report, parsed.GetValue(all), context));
                CiService.Tell(report, submission, given);
                if (folder is not null)
                    ReportFolder.Write(folder, report);
                if (xml is not null)
                    WholeFile.Write(xml, JUnit.Of(report));
                if (results is not null)
                    WholeFile.Write(results, GradescopeResults.Of(report));
            });

        if (parsed.GetValue(watch))
            Watcher.Repeat(submission, Once);
        else
            Once();
        return status switch
        {
            Status.Passed => ExitCode.Done,
            Status.HarnessError => ExitCode.OurFault,
            _ => ExitCode.NotPassed,
        };
    }
}
