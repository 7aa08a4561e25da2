using System.Diagnostics;
using Tkf91.Grader.Build;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Seam;
using Tkf91.Runner.Containment;

namespace Tkf91.Grader.Tests;

/// <summary>
/// The test stops a grader of its own when the submission makes a file as a mark. The submission waits until its
/// mark is gone, and so is still at work when the grader wakes.
/// </summary>
public sealed class SuspensionTests : IDisposable
{
    // Longer than each limit of the first test allows on the clock.
    private static readonly TimeSpan Standstill = TimeSpan.FromSeconds(5.5);

    private readonly SmallClass course = new();

    public void Dispose() => course.Dispose();

    [SkippableFact]
    public void Time_for_which_the_grader_stood_still_is_charged_to_no_build_case_or_entry()
    {
        Needs.Sandbox();
        Needs.Tools("cc");
        const string Limits = "[limits]\nbuild-seconds = 2\ncase-seconds = 2\nentry-seconds = 5";
        const string Wait = "touch $1; for k in $(seq 400); do [ -e $1 ] && sleep 0.05; done";
        const string Manifest = """
            [program]
            build = 'sh wait.sh building; cc aligner.c -o aligner -lm'
            command = ['sh', '-c', '[ -e waited ] || sh wait.sh running; touch waited; ./aligner {flags}']
            """;
        using var submission = Sources
            .Example("program")
            .With("submission.toml", Manifest)
            .With("wait.sh", Wait)
            .Save();

        // The first call is a trial that belongs to the build, and the second is the first case.
        using var grader = Start(submission.Path, Limits, "--no-timing");
        var suspensions = SuspendAtMarks(grader, ["building", "running"], mark => mark is 1 or 3);

        Tool.Finish(grader).Expect(0);
        Assert.Equal(2, suspensions);
    }

    [SkippableFact]
    public void A_timed_call_in_which_the_grader_stood_still_is_not_counted()
    {
        Needs.Sandbox();

        // A short pair after a long one opens the first round.
        // The sleep outweighs what a busy machine adds to a short call.
        var waiting = Sources
            .PlainWith(
                """
                if (a.Length is > 90 and < 110)
                    Thread.Sleep(20);
                if (a.Length > 900 && stage == 0)
                    stage = 1;
                if (a.Length < 200 && stage == 1)
                {
                    stage = 2;
                    File.WriteAllText("timed", "");
                    SpinWait.SpinUntil(() => !File.Exists("timed"), 20_000);
                }
                """
            )
            .WithMember("static int stage;");

        using var grader = Start(course.AddCompiled("work", waiting), "[speed]\nbudget-seconds = 0.1");
        var suspensions = SuspendAtMarks(grader, ["timed"], mark => mark == 1);

        Tool.Finish(grader).Expect(0);
        var report = course.Json("report.json");
        var workloads = report["entries"][0]["timing"]["workloads"];
        double Speed(int index) => (double)workloads[index]["cellsPerSecond"];
        Assert.Equal(1, suspensions);

        // Counted, the standstill would make the first workload over six times as slow as its twin.
        Assert.True(Speed(0) > Speed(1) / 4, workloads.ToJsonString());
    }

    private Process Start(string submission, string settings, params string[] flags)
    {
        course.Configure(settings);
        var temporary = Directory.CreateDirectory(course.At("temporary")).FullName;
        string[] arguments = ["check", submission, "--course", course.At("course.toml"), "--out", course.Reports];
        return Tool.Start([.. arguments, .. flags], ("TMPDIR", temporary));
    }

    /// <summary>Removes each mark until the grader ends, and gives the number of times that it suspended it.</summary>
    /// <param name="shouldSuspend">Given which mark it is, from 1.</param>
    private int SuspendAtMarks(Process grader, string[] names, Predicate<int> shouldSuspend)
    {
        var (marks, suspensions) = (0, 0);
        while (!grader.WaitForExit(40))
        {
            if (FindMark(names) is not { } mark)
                continue;

            marks++;
            if (shouldSuspend(marks))
            {
                Suspend(grader);
                suspensions++;
            }

            File.Delete(mark);
        }

        return suspensions;
    }

    private static void Suspend(Process grader)
    {
        Assert.Equal(0, Libc.kill(grader.Id, Libc.SigStop));
        Thread.Sleep(Standstill);
        Assert.Equal(0, Libc.kill(grader.Id, Libc.SigContinue));
        Thread.Sleep(100);
    }

    private string FindMark(string[] names)
    {
        try
        {
            var files = ScratchFolder.FilesUnder(course.At("temporary"));
            return files.FirstOrDefault(file => names.Contains(file.Name))?.FullName;
        }
        catch (IOException)
        {
            // Scratch folders come and go.
            return null;
        }
    }
}
