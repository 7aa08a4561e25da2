using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Tkf91.Grader;
using Tkf91.Grader.Cluster;
using Tkf91.Grader.Processes;

namespace Tkf91.Cli.Commands;

/// <summary>The options of a command that can run as a job array. Each task runs that same command line.</summary>
internal sealed class SlurmOptions
{
    private const int UsualTasks = 32;

    private readonly Option<bool> slurm = new("--slurm")
    {
        Description = "Run as a Slurm job array. The nodes must share the folders, the course and this tool.",
    };
    private readonly Option<string[]> sbatch = new("--sbatch")
    {
        Description = "Options for sbatch, as in --sbatch=--partition=short; may be repeated.",
        HelpName = "options",
    };
    private readonly Option<int?> tasks = new("--tasks")
    {
        Description = $"The most tasks in the job array. [default: {UsualTasks}]",
        HelpName = "n",
    };
    private readonly Option<string> job = new("--task-of") { Hidden = true };

    public IEnumerable<Option> All => [slurm, sbatch, tasks, job];

    /// <summary>Null unless this process is a task of a job array.</summary>
    public (JobFolder Job, int Number)? Task(ParseResult parsed)
    {
        if (parsed.GetValue(job) is not { } folder)
            return null;

        var number = Environment.GetEnvironmentVariable(JobArray.TaskVariable)
            ?? throw new InputException($"{job.Name} is only for the tasks that --slurm starts.");
        return (new(folder), int.Parse(number, CultureInfo.InvariantCulture));
    }

    /// <summary>Null without <c>--slurm</c>.</summary>
    /// <param name="folder">For the plans and the logs of the jobs.</param>
    public JobArray? Jobs(ParseResult parsed, string folder)
    {
        string[] siteOptions = [.. (parsed.GetValue(sbatch) ?? []).SelectMany(CommandLineParser.SplitCommandLine)];
        var mostTasks = parsed.GetValue(tasks);
        if (!parsed.GetValue(slurm))
        {
            var hasOthers = siteOptions.Length > 0 || mostTasks is not null;
            return hasOthers ? throw new InputException("--sbatch and --tasks go with --slurm; add that.") : null;
        }

        if (mostTasks < 1)
            throw new InputException("--tasks must be at least 1.");
        if (siteOptions is [[not '-', ..] word, ..])
            throw new InputException($"--sbatch takes options, such as --sbatch=--partition=short, and got '{word}'.");

        return new(folder, siteOptions, mostTasks ?? UsualTasks, TaskCommand);
    }

    private string[] TaskCommand(string jobFolder)
    {
        string[] program = DotNet.IsSelfContained
            ? [Environment.ProcessPath!]
            : [DotNet.Host, OwnFiles.Portable(typeof(SlurmOptions).Assembly)];
        var words = Environment.GetCommandLineArgs()[1..];
        return [.. program, words[0], job.Name, jobFolder, .. words[1..]];
    }
}
