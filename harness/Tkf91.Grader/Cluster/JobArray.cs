using Tkf91.Grader.Common;

namespace Tkf91.Grader.Cluster;

/// <summary>Has Slurm work through a list of items as a job array, and waits for it.</summary>
/// <param name="Parent">A folder that the nodes share, which only these jobs use.</param>
/// <param name="SiteOptions">For <c>sbatch</c>.</param>
/// <param name="CommandFor">Gives the command of every task, for the path of the job's folder.</param>
internal sealed record JobArray(
    string Parent,
    IReadOnlyList<string> SiteOptions,
    int MostTasks,
    Func<string, IEnumerable<string>> CommandFor
)
{
    public const string TaskVariable = "SLURM_ARRAY_TASK_ID";

    private static readonly TimeSpan PollTime = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan CancelLimit = TimeSpan.FromSeconds(20);

    /// <summary>Whether each task has its node to itself.</summary>
    public bool TakesWholeNodes { get; init; }

    /// <summary>Calls off what a command that was killed has left running, and removes the logs of earlier jobs.</summary>
    public void ClearEarlier()
    {
        var earlier = Directory.Exists(Parent) ? Directory.GetDirectories(Parent) : [];
        foreach (var job in earlier.Select(path => new JobFolder(path)))
        {
            if (job.IsWanted)
                Cancel(job);
            Remove(job);
        }
    }

    /// <summary>For each item: why it has no result, or null if it has one.</summary>
    /// <param name="progress">Told how many items are done, whenever that changes.</param>
    /// <exception cref="OperationCanceledException">The user interrupted it, and the job was cancelled.</exception>
    public List<string?> Run<T>(IReadOnlyList<T> items, Action<int> progress)
    {
        if (items.Count == 0)
            return [];

        var job = new JobFolder(Path.GetFullPath(Path.Combine(Parent, $"tkf91-{Guid.NewGuid():N}"[..14])));
        var tasks = Math.Min(items.Count, MostTasks);
        job.WritePlan(items, tasks);
        try
        {
            SubmitAndWait(job, items.Count, tasks, progress);
        }
        catch (InputException)
        {
            Remove(job);
            throw;
        }

        var marked = job.Marked();
        string? ProblemOf(int item) =>
            marked.Contains(item) ? job.ProblemOf(item) : Unfinished(job, JobFolder.TaskOf(item, tasks));
        var problems = Enumerable.Range(0, items.Count).Select(ProblemOf).ToList();
        if (marked.Count < items.Count)
            Cancel(job);
        else
            Remove(job);
        return problems;
    }

    private static string Unfinished(JobFolder job, int task)
    {
        var log = job.Inside($"task-{task}.log");
        if (!File.Exists(log))
            return $"Slurm's task {task} left no log. It never started, or its node does not share the folder.";

        var lastLine = File.ReadLines(log).LastOrDefault(line => line.Length > 0) ?? "";
        return $"Slurm's task {task} ended early. The last line of its log is: {SafeText.Shorten(lastLine, 400)}";
    }

    // Where there is no scancel, the tasks stop by themselves once they see that the plan is gone.
    private static void Cancel(JobFolder job)
    {
        job.CallOff();
        using var scancel = SlurmCommand.Start("scancel", [$"--name={job.Name}"]);
        scancel?.EndsWithin(CancelLimit);
    }

    private static void Remove(JobFolder job)
    {
        job.CallOff();
        try
        {
            Directory.Delete(job.Path, recursive: true);
            Directory.Delete(Path.GetDirectoryName(job.Path)!);
        }
        catch (IOException)
        {
            // A task still has its log open, or another job's folder is left. The next run tries again.
        }
    }

    private void SubmitAndWait(JobFolder job, int items, int tasks, Action<int> progress)
    {
        using var interruption = new Interruption();
        using var sbatch = SlurmCommand.Start("sbatch", Arguments(job, tasks))
            ?? throw new InputException("sbatch was not found; run this on a login node, or leave out --slurm.");

        // sbatch is slow to notice the end of a job, so the marks are what is waited for.
        var done = 0;
        var hasEnded = false;
        progress(done);
        while (done < items && !hasEnded && !interruption.HasCome)
        {
            hasEnded = sbatch.EndsWithin(PollTime);
            var now = job.Marked().Count;
            if (now > done && now < items)
                progress(now);
            done = now;
        }

        // Ctrl-C reaches sbatch too, and may end it before we hear of it.
        if (hasEnded && done < items)
            Thread.Sleep(PollTime);
        if (interruption.HasCome)
        {
            sbatch.End();
            Cancel(job);
            throw new OperationCanceledException("the Slurm jobs were cancelled. The same command finishes the rest.");
        }

        if (hasEnded && sbatch is { ExitCode: not 0, Output: "" } && done == 0)
        {
            throw new InputException(
                $"Slurm did not take the job; give your site's options with --sbatch.\n{sbatch.Errors}"
            );
        }
    }

    // Of two options that disagree, sbatch takes the later.
    private List<string> Arguments(JobFolder job, int tasks)
    {
        var script = job.Inside("task.sh");
        WholeFile.Write(
            script,
            $"#!/bin/sh\nexec {string.Join(' ', CommandFor(job.Path).Select(Spelling.ForShell))}\n"
        );
        return
        [
            .. SiteOptions,
            .. TakesWholeNodes ? (string[])["--exclusive"] : [],
            $"--array=0-{tasks - 1}",
            $"--job-name={job.Name}",
            $"--chdir={Environment.CurrentDirectory}",
            $"--output={job.Path.Replace("%", "%%")}/task-%a.log",
            "--open-mode=append",
            "--parsable",
            "--wait",
            script,
        ];
    }
}
