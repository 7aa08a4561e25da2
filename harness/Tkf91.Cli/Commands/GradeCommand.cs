using System.CommandLine;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Build.CSharp;
using Tkf91.Grader.Cluster;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Flow;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Records;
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
    private readonly SlurmOptions slurm = new();

    public GradeCommand()
        : base("grade", "Grade a class. What is unchanged since the last run is only scored again.")
    {
        Add(path);
        this.AddAll(output, grading.File, grading.NoTiming, adjustments, again, plain, grading.Uncontained);
        this.AddAll([.. slurm.All]);

        SetAction(Run);
    }

    private static void Show(ClassResult result, string folder)
    {
        var summary = ClassSummary.Of(result.Reports, result.Standings.Duels);
        Screen.Result(summary);
        if (result.Moves.Count > 0)
        {
            var moves = result.Moves.Select(move => new[] { move.Submission, move.From, "→", move.To, move.Why });
            Screen.Result("\nPoints that moved. Each earlier result is kept in its folder, under earlier.");
            Screen.Result(TextTable.Format(moves, rightAligned: [1, 3]));
        }

        foreach (var name in result.Gone)
        {
            Screen.Message(
                $"{name} is no longer among the submissions. Its reports stay, but it is left out of the class."
            );
        }

        foreach (var fault in result.Faults)
        {
            var standing = result.Reports.First(report => report.Submission == fault.Submission);
            var consequence = standing.Status == Status.HarnessError ? "" : " Its earlier result stands.";
            Screen.Message($"{fault.Submission}: {fault.Findings[0].Message}{consequence}");
        }

        if (summary.Warning is { } warning)
            Screen.Message(warning);
        if (result.Standings.SameCode.Sum(group => group.Submissions.Count) is > 0 and var copies)
            Screen.Message($"the class page lists {Spelling.Count(copies, "submission")} under 'Same code'.");
        Screen.Message($"open {Path.Combine(folder, ReportPaths.ClassPage)} for the reports");
    }

    private static void Announce(Roster roster, string source)
    {
        foreach (var line in roster.Announcement(source))
            Screen.Message(line);

        if (Directory.Exists(source) && Directory.EnumerateFiles(source).Any(IsProjectFile))
        {
            Screen.Message(
                $"{source} looks like one submission, and each thing in it is taken for a student. "
                    + "For one submission, use tkf91 check."
            );
        }
    }

    private static bool IsProjectFile(string file) =>
        Path.GetFileName(file) is "Makefile" or "submission.toml" || Path.GetExtension(file) == ".csproj";

    /// <summary>The submissions that one value of <c>--again</c> stands for.</summary>
    private static List<Submission> Named(string name, IReadOnlyList<Submission> submissions)
    {
        var found = submissions.Where(one => name == Everyone || one.Name == name || one.Origin?.Id == name).ToList();
        if (found.Count > 0)
            return found;

        var closest = Spelling.Closest(name, submissions.Select(one => one.Name));
        throw new InputException($"--again names '{name}', who is not in this class. Did you mean '{closest}'?");
    }

    private static int Grade(ClassGrading grading, IReadOnlyList<Submission> submissions, string folder)
    {
        try
        {
            var result = grading.Grade(submissions, Screen.Message);
            Show(result, folder);
            return result.Faults.Count > 0 ? ExitCode.OurFault : ExitCode.Done;
        }
        catch (Exception error) when (error.Root() is IOException cause)
        {
            // .NET ends its message with the path, which is that of a draft and tells the user nothing.
            var reason = cause.Message.Split(" : '")[0].TrimEnd('.');
            throw new HarnessException(
                $"the results could not be written to {folder}: {reason}. "
                    + "Nothing is lost. Make room, and the same command goes on where it stopped."
            );
        }
    }

    private int Run(ParseResult parsed)
    {
        if (slurm.Task(parsed) is var (job, number))
            return RunTask(parsed, job, number);

        var source = parsed.GetRequiredValue(path);
        var folder = parsed.GetRequiredValue(output);
        var jobs = slurm.Jobs(parsed, Path.Combine(folder, ReportPaths.Jobs));
        var courseFile = grading.Find(parsed);
        var roster = ClassFolder.All(source, folder, isPlain: parsed.GetValue(plain));
        Announce(roster, source);

        var submissions = roster.Submissions;
        var rerunNames = parsed.GetValue(again) ?? [];
        var rerun = rerunNames.SelectMany(name => Named(name, submissions)).ToHashSet();
        var adjustmentFile = AdjustmentFile(parsed, courseFile);
        var adjusted = adjustmentFile is null ? null : Adjustments.Read(adjustmentFile, submissions);
        WholeFile.PrepareFolder(folder);

        string?[] hidden = [source, folder, adjustmentFile];
        var (course, provenance) = grading.Load(
            parsed,
            courseFile,
            hidden,
            jobs is null ? Trust.None : Trust.RunsNothing
        );
        course.Programs?.RequireStudents(submissions);

        var wantsTiming = !parsed.GetValue(grading.NoTiming);
        using var compilers = new WarmCompilers();
        var pipeline = new Pipeline(compilers.Serving(course), provenance, wantsTiming, Screen.Status)
        {
            Store = new(folder, course, provenance, rerun.Contains),
            Adjustments = adjusted,
        };
        var cluster = jobs is null ? null : new ClusterWork(pipeline, jobs, Screen.Status);
        var exitCode = Grade(new(pipeline, folder) { Elsewhere = cluster }, submissions, folder);
        if (jobs is not null && exitCode == ExitCode.OurFault)
            Screen.Message($"the same command finishes what is missing. Any logs of the tasks are in {jobs.Parent}.");
        return exitCode;
    }

    private int RunTask(ParseResult parsed, JobFolder job, int number)
    {
        if (!job.IsWanted)
            return ExitCode.Done;

        var source = parsed.GetRequiredValue(path);
        var folder = parsed.GetRequiredValue(output);
        var courseFile = grading.Find(parsed);
        var submissions = ClassFolder.All(source, folder, isPlain: parsed.GetValue(plain)).Submissions;
        string?[] hidden = [source, folder, AdjustmentFile(parsed, courseFile)];
        var (course, provenance) = grading.Load(parsed, courseFile, hidden, Trust.None);

        var task = new ClusterTask(job, number);
        var wantsTiming = !parsed.GetValue(grading.NoTiming);
        using var compilers = new WarmCompilers();
        var pipeline = new Pipeline(compilers.Serving(course), provenance, wantsTiming, Screen.Status)
        {
            Store = new(folder, course, provenance, again: _ => false),
            Cores = ClusterTask.CoresFor(course),
            BeforeStoring = task.BeforeStoring,
        };
        task.Run(pipeline, submissions);
        return ExitCode.Done;
    }

    private string? AdjustmentFile(ParseResult parsed, string? courseFile)
    {
        if (parsed.GetValue(adjustments) is { } named)
            return named;

        var usual = CourseFile.Beside(courseFile, Adjustments.FileName);
        return File.Exists(usual) ? usual : null;
    }
}
