using System.Collections.Concurrent;
using System.CommandLine;
using Tkf91.Cli.Terminal;
using Tkf91.Grader.Cluster;
using Tkf91.Grader.Common;
using Tkf91.Grader.Flow;
using Tkf91.Reference;
using Tkf91.Workbench.Pages;
using Tkf91.Workbench.Studies;

namespace Tkf91.Cli.Commands;

internal sealed class StudyCommand : Command
{
    private readonly Option<string> output = new("--out")
    {
        Description = "The folder for the results. A study adds to those that are there.",
        HelpName = "folder",
        DefaultValueFactory = _ => "study",
    };
    private readonly StudyFlags flags = new();
    private readonly SlurmOptions slurm = new();

    public StudyCommand()
        : base("study", "Compare the Markov chains of 'sample' on simulated families of sequences.")
    {
        this.AddAll([output, .. flags.All, .. slurm.All]);
        SetAction(Run);
    }

    /// <summary>Gives each core one trial at a time, in their order.</summary>
    private static void OnAllCores<T>(List<T> items, Sampler[] methods, Action<T> run)
    {
        TrialRun.WarmUp(methods);
        var oneByOne = Partitioner.Create(items, EnumerablePartitionerOptions.NoBuffering);
        Parallel.ForEach(oneByOne, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, run);
    }

    private static void RunHere(List<Trial> trials, Sampler[] methods, Action<Trial> run)
    {
        var started = 0;
        OnAllCores(trials, methods, trial =>
        {
            var (sequences, length, set) = trial.Setup;
            var name = $"{sequences} sequences of {length} letters, set {set}";
            Screen.Status(new Step("studying", name, Interlocked.Increment(ref started), trials.Count));
            run(trial);
        });
    }

    /// <summary>Whether all were run.</summary>
    private static bool RunOnSlurm(List<Trial> trials, JobArray jobs)
    {
        var timed = jobs with { TakesWholeNodes = true };
        var problems = timed.Run(trials, done =>
            Screen.Status(new Step("studying", "on Slurm", done + 1, trials.Count))
        );
        var failed = problems.OfType<string>().ToList();
        if (failed.Count > 0)
        {
            Screen.Message($"{failed.Count} of {trials.Count} families have no result. {failed[0]}");
            Screen.Message($"the same command finishes what is missing. Any logs of the tasks are in {jobs.Parent}.");
        }

        return failed.Count == 0;
    }

    private static void RunTask(JobFolder job, int task, Sampler[] methods, Action<Trial> run) =>
        OnAllCores(job.ShareOf<Trial>(task), methods, one =>
        {
            if (!job.IsWanted)
                return;

            run(one.Item);
            job.Mark(one.Number, problem: null);
        });

    private static void Report(StudyFolder folder)
    {
        var results = folder.Results();
        if (results.Count == 0)
            return;

        WholeFile.Write(folder.Table, StudyTable.Of(results));
        WholeFile.Write(folder.Page, StudyPage.Render(results));
        Screen.Result(StudyText.Winners(SetupSummary.Of(results)));
        if (results.DistinctBy(result => result.Cpu).Count() > 1)
            Screen.Message("the runs were timed on different CPUs; pin one model with --sbatch=--constraint=NAME.");
        Screen.Message($"wrote {folder.Table} and {folder.Page}");
    }

    private int Run(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(output);
        var folder = new StudyFolder(path);
        var plan = flags.Plan(parsed);
        var settings = flags.Settings(parsed, folder.Settings(), path);
        void Complete(Trial trial) => folder.Complete(trial, plan.Methods, settings);

        if (slurm.Task(parsed) is var (job, task))
        {
            RunTask(job, task, plan.Methods, Complete);
            return ExitCode.Done;
        }

        var jobs = slurm.Jobs(parsed, Path.Combine(path, ReportPaths.Jobs));
        WholeFile.PrepareFolder(path);
        using var turn = FolderLock.Take(path, Screen.Message);
        jobs?.ClearEarlier();
        WholeFile.RemoveDrafts(path);

        var missing = plan.Trials().Where(trial => folder.Missing(trial, plan.Methods).Length > 0).ToList();
        Screen.Message(StudyText.Announcement(plan, missing, settings, onSlurm: jobs is not null));
        if (flags.IsSmallGrid(parsed))
            Screen.Message("this is the small grid; --full runs the whole plan of 160 set-ups with 50 repeats.");

        var isComplete = true;
        if (jobs is not null)
            isComplete = RunOnSlurm(missing, jobs);
        else if (missing.Count > 0)
            RunHere(missing, plan.Methods, Complete);

        Report(folder);
        return isComplete ? ExitCode.Done : ExitCode.OurFault;
    }
}
