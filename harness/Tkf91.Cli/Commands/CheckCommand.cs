using System.CommandLine;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Build.CSharp;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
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
    private readonly Option<bool> profile = new("--profile")
    {
        Description = "Also show where the time goes, by line or by method.",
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
        this.AddAll(
            output,
            grading.File,
            grading.NoTiming,
            all,
            profile,
            watch,
            junit,
            gradescope,
            grading.Uncontained
        );

        SetAction(Run);
    }

    private static string Quoted(string path)
    {
        var isPlain = path.All(letter => char.IsLetterOrDigit(letter) || "._-/\\:".Contains(letter));
        return isPlain ? path : $"'{path.Replace("'", @"'\''")}'";
    }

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
        var given = parsed.GetRequiredValue(path);
        var outputs = new Outputs(parsed.GetValue(output), parsed.GetValue(junit), parsed.GetValue(gradescope));
        var submission = ClassFolder.One(given, outputs.Paths());
        outputs.Prepare();

        var isOnGradescope = outputs.Gradescope is not null;
        using var compilers = new WarmCompilers();
        void WarmUp(Course course)
        {
            if (submission.Items().Any(item => item.Path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase)))
                compilers.WarmUp(course);
        }

        var (course, provenance) = Load(parsed, given, outputs, WarmUp);
        var pipeline = PipelineFor(parsed, compilers.Serving(course), provenance);
        var context = isOnGradescope ? "" : RerunContext(given, parsed.GetValue(grading.File));
        Status CheckOnce()
        {
            var report = pipeline.Grade(submission);
            Screen.Result(ReportText.ForSubmission(report, parsed.GetValue(all), context));
            if (pipeline.WantsProfiles && report.Fastest() is null)
                Screen.Message("There is no profile, since no entry was timed.");
            CiService.Tell(report, submission, given);
            outputs.Write(report);
            return report.Status;
        }

        if (parsed.GetValue(watch))
            Watcher.Repeat(submission, () => CheckOnce());

        return CheckOnce() switch
        {
            Status.Passed => ExitCode.Done,
            Status.HarnessError => ExitCode.OurFault,
            _ => ExitCode.NotPassed,
        };
    }

    /// <summary>What <c>tkf91 run</c> needs to find the same submission and course.</summary>
    private static string RerunContext(string submission, string? course)
    {
        var submissionArgument = submission == "." ? "" : $" {Quoted(submission)}";
        var courseOption = course is null ? "" : $" --course {Quoted(course)}";
        return submissionArgument + courseOption;
    }

    private (Course, Provenance) Load(ParseResult parsed, string given, Outputs outputs, Action<Course> warmUp)
    {
        string?[] hidden = [given, outputs.Folder, outputs.Gradescope];
        var courseFile = grading.Find(parsed, given);
        var trust = outputs.Gradescope is null ? Trust.OwnCode : Trust.None;
        return grading.Load(parsed, courseFile, hidden, trust, warmUp);
    }

    private Pipeline PipelineFor(ParseResult parsed, Course course, Provenance provenance)
    {
        var wantsTiming = !parsed.GetValue(grading.NoTiming) && !parsed.GetValue(watch);
        if (parsed.GetValue(profile) && !wantsTiming)
            throw new InputException("--profile needs the timing, so it cannot go with --no-timing or --watch.");

        return new(course, provenance, wantsTiming, Screen.Status)
        {
            WantsProfiles = parsed.GetValue(profile),
            TimingIsAdvisory = CiService.IsHosted || parsed.GetValue(gradescope) is not null,
        };
    }

    /// <summary>Where the report is to go besides the terminal. Each is null unless it was asked for.</summary>
    private sealed record Outputs(string? Folder, string? JUnitFile, string? Gradescope)
    {
        /// <summary>They may lie inside the submission, and are then no part of it.</summary>
        public string?[] Paths()
        {
            var reports = Folder is null ? [] : ReportPaths.OfSubmission.Select(name => Path.Combine(Folder, name));
            return [Folder, JUnitFile, Gradescope, .. reports];
        }

        public void Prepare()
        {
            if (Folder is not null)
                WholeFile.PrepareFolder(Folder);
            if (JUnitFile is not null)
                WholeFile.PrepareFolder(Path.GetDirectoryName(Path.GetFullPath(JUnitFile)) ?? JUnitFile);
        }

        public void Write(Report report)
        {
            if (Folder is not null)
                ReportFolder.Write(Folder, report);
            if (JUnitFile is not null)
                WholeFile.Write(JUnitFile, JUnit.Of(report));
            if (Gradescope is not null)
                WholeFile.Write(Gradescope, GradescopeResults.Of(report));
        }
    }
}
