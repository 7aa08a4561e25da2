using System.Diagnostics;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Benchmarks;

/// <summary>One build of the tool, run as a user runs it.</summary>
/// <param name="dll">The path of its <c>tkf91.dll</c>.</param>
internal sealed class BuiltTool(string dll)
{
    /// <summary>The seconds that the whole command takes.</summary>
    public double Time(params string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using var process = Start(arguments);
        process.BeginOutputReadLine();
        var messages = process.StandardError.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? clock.Elapsed.TotalSeconds : throw new InvalidOperationException(messages);
    }

    /// <summary>The seconds from each save to its verdict.</summary>
    public List<double> TimeRechecks(string submission, int saves)
    {
        using var process = Start("check", submission, "--watch");
        process.BeginErrorReadLine();
        void WaitForVerdict()
        {
            while (!process.StandardOutput.ReadLine()!.Contains(": passed, ")) { }
        }

        var times = new List<double>();
        try
        {
            WaitForVerdict();
            while (times.Count < saves)
            {
                // Nobody saves again sooner.
                Thread.Sleep(TimeSpan.FromSeconds(3));
                var clock = Stopwatch.StartNew();
                File.AppendAllText(Directory.GetFiles(submission, "*.cs")[0], "// saved\n");
                WaitForVerdict();
                times.Add(clock.Elapsed.TotalSeconds);
            }
        }
        finally
        {
            process.Kill();
        }

        return times;
    }

    private Process Start(params string[] arguments) =>
        Process.Start(
            new ProcessStartInfo(DotNet.Host, [dll, .. arguments])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
}
