using Tkf91.Grader.Common;
using Tkf91.Runner.Containment;
using Tkf91.Workbench.Studies;

namespace Tkf91.Grader.Tests;

public sealed class SlurmTests : IDisposable
{
    private const int SigTerminate = 15;

    private readonly SmallClass students = new(
        "[limits]\ncase-seconds = 60\nshrink-seconds = 0\n[speed]\nbudget-seconds = 0.1"
    );

    public SlurmTests()
    {
        students.AddCompiled("right", Sources.Plain);
        students.AddCompiled("wrong", Sources.Plain.Edit("model.LogZeta(i)", "model.LogZeta(1)"));
    }

    private string[] OnSlurm => [.. students.Grade, "--no-timing", "--slurm"];

    // Its first call takes long enough for a test to step in.
    private static Sources Slow =>
        Sources.PlainWith("if (calls++ == 0) Thread.Sleep(5000);").WithMember("static int calls;");

    [SkippableFact]
    public void A_task_that_is_killed_midway_gives_no_zero_and_the_same_command_ends_with_the_local_reports()
    {
        using var slurm = new LocalSlurm();
        students.AddCompiled("slow", Slow);

        // The first task has "right" and "wrong", and the second has "slow".
        using var grader = Tool.Start([.. OnSlurm, "--tasks", "2", "--sbatch=--partition=main"], slurm.Setting);
        LocalSlurm.WaitFor("a task at work", () => Logs().Contains("checking slow"));
        slurm.Run("scancel", slurm.Tasks.Single(task => task.EndsWith("_1", StringComparison.Ordinal))).Expect(0);
        var first = Tool.Finish(grader).Expect(3);

        Assert.Contains("slow: The grader failed, which is no fault of the submission: Slurm's task 1", first.Errors);
        Assert.Null(students.Json("slow/report.json")["points"]);
        Assert.Equal("passed", (string)students.Json("right/report.json")["status"]);

        var second = Tool.RunApart(OnSlurm, environment: slurm.Setting).Expect(0);
        var local = Tool.Run([.. students.Grade[..^1], students.At("local"), "--no-timing"]).Expect(0);

        Assert.Equal(["grading on Slurm"], second.Errors.Split('\n').Where(line => line.Contains("on Slurm")));
        Assert.Equal(local.Output, second.Output);
        Assert.Equal(ReportsIn(students.At("local")), ReportsIn(students.Reports));
    }

    [SkippableFact]
    public void A_study_runs_as_a_job_array_on_the_same_families_as_here()
    {
        using var slurm = new LocalSlurm();
        string[] Study(string folder) =>
            [
                "study",
                "--out",
                students.At(folder),
                .. "--sequences 2,3 --lengths 10 --sets 4 --repeats 1 --methods edge".Split(' '),
            ];
        IEnumerable<(double?, long, double?)> Figures(string folder) =>
            from result in new StudyFolder(students.At(folder)).Results()
            select (result.ExactLogLikelihood, result.Runs[0].Sweeps, result.Runs[0].Accuracy);

        // The time for a run is so long that each ends by converging, which no clock decides.
        var run = Tool.RunApart(
            [.. Study("cluster"), "--seconds", "60", "--slurm", "--tasks", "1"],
            environment: slurm.Setting
        );
        Tool.Run([.. Study("local"), "--seconds", "60"]).Expect(0);

        Assert.Contains("studying on Slurm", run.Expect(0).Errors);
        Assert.Equal(2, Figures("cluster").Count());
        Assert.Equal(Figures("local"), Figures("cluster"));
    }

    [SkippableFact]
    public void An_interruption_cancels_the_jobs_and_a_refusal_is_passed_on()
    {
        using var slurm = new LocalSlurm();
        students.AddCompiled("slow", Slow);

        var refused = Tool.RunApart([.. OnSlurm, "--sbatch", "-p nowhere"], environment: slurm.Setting).Expect(2);

        // It is treated like Ctrl-C, which a test that runs in the background would ignore.
        using var grader = Tool.Start([.. OnSlurm, "--sbatch=--hold"], slurm.Setting);
        LocalSlurm.WaitFor("a job", () => slurm.Tasks.Length == 3);
        Assert.Equal(0, Libc.kill(grader.Id, SigTerminate));
        var interrupted = Tool.Finish(grader).Expect(130);

        Assert.Contains("invalid partition", refused.Errors, StringComparison.OrdinalIgnoreCase);
        Assert.Contains("The same command finishes the rest.", interrupted.Errors);
        Assert.Empty(slurm.Tasks);
    }

    [SkippableFact]
    public void Tasks_that_time_take_whole_nodes_and_one_that_runs_twice_doubles_nothing()
    {
        Needs.Sandbox();
        Directory.Delete(students.At("class/wrong"), recursive: true);

        RunWithStandIn([.. students.Grade, "--slurm", "--sbatch=--account=x --time=9"], "sh $script; sh $script")
            .Expect(0);

        var log = File.ReadAllLines(students.At("sbatch.log"));
        Assert.StartsWith("--account=x --time=9 --exclusive --array=0-0 ", log[0]);
        Assert.Equal(["checking right", "timing right"], log[1..]);
        Assert.NotNull(students.Json("right/report.json")["entries"][0]["timing"]);
    }

    [SkippableFact]
    public void A_node_that_cannot_contain_code_gives_no_mark()
    {
        Needs.Tools("cc");
        using var kernel = Sources.Solution("without-landlock.c").Save();
        Tool.Execute(["cc", "without-landlock.c", "-o", "old-kernel"], kernel.Path).Expect(0);

        var task = $"{kernel.Combine("old-kernel")} /bin/sh $script > \"$(dirname $script)/task-0.log\" 2>&1";
        var run = RunWithStandIn([.. OnSlurm, "--tasks=1"], task).Expect(3);

        Assert.Contains("cannot be fully contained", run.Errors);
        Assert.All(["right", "wrong"], name => Assert.Null(students.Json($"{name}/report.json")["points"]));
    }

    [Fact]
    public void Without_sbatch_or_with_stray_options_it_says_what_to_do()
    {
        var missing = Tool.RunApart(OnSlurm, environment: ("PATH", students.At("nothing"))).Expect(2);
        var stray = Tool.Run([.. students.Grade, "--tasks", "3"]).Expect(2);

        Assert.Contains("sbatch was not found", missing.Errors);
        Assert.Contains("go with --slurm", stray.Errors);
    }

    public void Dispose() => students.Dispose();

    private static SortedDictionary<string, string> ReportsIn(string folder)
    {
        var files = Directory
            .GetFiles(folder, "*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(folder, file));
        return new(
            files
                .Where(file => file[0] != '.')
                .ToDictionary(file => file, file => File.ReadAllText(Path.Combine(folder, file)))
        );
    }

    private string Logs()
    {
        var jobs = Path.Combine(students.Reports, ReportPaths.Jobs);
        var logs = Directory.Exists(jobs) ? Directory.GetFiles(jobs, "*.log", SearchOption.AllDirectories) : [];
        return string.Concat(logs.Select(File.ReadAllText));
    }

    /// <summary>With an sbatch that notes its options, and runs the first task as it is told.</summary>
    private Tool RunWithStandIn(string[] arguments, string task)
    {
        var sbatch = students.Write(
            "bin/sbatch",
            $"""
            #!/bin/sh
            echo 1
            exec >> {students.At("sbatch.log")} 2>&1
            echo "$@"
            for script; do :; done
            IFS=
            export SLURM_ARRAY_TASK_ID=0
            {task}
            """
        );
        students.Write("bin/scancel", "#!/bin/sh\n");
        Tool.Execute(["chmod", "+x", sbatch, students.At("bin/scancel")], students.At("bin")).Expect(0);
        return Tool.RunApart(arguments, environment: ("PATH", $"{students.At("bin")}:/usr/bin:/bin"));
    }
}
