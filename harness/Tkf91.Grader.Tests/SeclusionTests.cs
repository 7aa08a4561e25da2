using Tkf91.Grader.Build;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Run;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;

namespace Tkf91.Grader.Tests;

/// <summary>One program of the test's own is given made-up hidden inputs, while another looks for them.</summary>
[CollectionDefinition(nameof(SeclusionTests), DisableParallelization = true)]
[Collection(nameof(SeclusionTests))]
public class SeclusionTests
{
    private const string Secret = "GATTACAGATTACATTAGGCCAT";

    private static readonly Course Course = Graded.OneCaseCourse;

    [SkippableTheory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_command_line_can_be_seen_by_another_submission_unless_its_inputs_are_hidden(bool isHidden)
    {
        Needs.Sandbox();
        using var folder = new ScratchFolder();
        var manifest = new SubmittedFile("submission.toml", "program.command = ['./slow']"u8.ToArray());
        var slow = new SubmittedFile("slow", "#!/bin/sh\ncase $2 in GATTACA*) sleep 0.7;; esac"u8.ToArray());
        var built = ProgramBuild.Build(manifest, [manifest, slow], folder, Course);

        var running = Task.Run(() => SuiteRun.Run(built.Code, "scalar", SuiteWithSecret(isHidden), Course));
        var wasSeen = false;
        while (!running.IsCompleted)
            wasSeen |= LooksAndFinds();

        Assert.IsType<Fault>(Assert.Single(await running).Value);
        Assert.Equal(!isHidden, wasSeen);
    }

    [SkippableFact]
    public void Waiting_for_others_is_not_charged_and_an_idle_child_of_ones_own_is_ended()
    {
        Needs.Sandbox();
        using var folder = new ScratchFolder();
        using var started = new ManualResetEventSlim();
        ChildProcess Sleeper() => new(new(["/bin/sleep", "20"], folder.Path), Course.Sandbox);
        var other = new Thread(() =>
        {
            using var child = Sleeper();
            started.Set();
            Thread.Sleep(1000);
        });
        using var own = Sleeper();
        other.Start();
        Assert.True(started.Wait(TimeSpan.FromSeconds(30)));
        var (awake, charged) = (new AwakeClock(), new WorkClock());

        using var secret = Seclusion.WithSecrets(Sleeper);

        Assert.True(awake.Elapsed - charged.Elapsed > TimeSpan.FromSeconds(0.3));
        Assert.Equal(128 + 9, own.WaitForEnd().Ending.ExitCode);
    }

    private static Suite SuiteWithSecret(bool isHidden)
    {
        var group = Course.Suite.Groups[0];
        var item = Course.Assignment.CaseOf("secret", (group.Cases[0].Pair() with { A = Secret }).ToProblem());
        var suite = Course.Suite with { Groups = [group with { Cases = [item] }] };
        return isHidden ? suite.AsHidden() : suite;
    }

    // The brackets keep it from finding its own command line. It reports nothing but whether it found the secret.
    private static bool LooksAndFinds()
    {
        using var folder = new ScratchFolder();
        var look = $"grep -qs '[{Secret[0]}]{Secret[1..]}' /proc/[0-9]*/cmdline && echo found";
        var launch = new Launch(["/bin/sh", "-c", $"for k in 1 2 3; do {look}; sleep 0.05; done"], folder.Path);
        var wasFound = ChildProcess.Run(launch, Course.Sandbox, TimeSpan.FromSeconds(10)).Output.Length > 0;

        // Whoever waits for seclusion needs a moment without any other child.
        Thread.Sleep(20);
        return wasFound;
    }
}
