using System.Diagnostics;
using System.Text.RegularExpressions;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Tests;

/// <summary>Runs the <c>tkf91</c> program as a user would. Whatever it starts is ended after a time limit.</summary>
internal sealed record Tool(int ExitCode, string Output, string Errors)
{
    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(5);

    private static readonly string[] CiVariables =
    [
        "GITHUB_ACTIONS",
        "GITHUB_STEP_SUMMARY",
        "GITHUB_WORKSPACE",
        "RUNNER_ENVIRONMENT",
        "GITLAB_CI",
    ];

    /// <summary>For a <c>dotnet</c> command that builds. It leaves no server behind, and loads no analyzer.</summary>
    public static string[] QuickBuild => ["--disable-build-servers", "-p:RunAnalyzers=false"];

    /// <summary>Standard error without the percentages, which appear only on a machine that is slow enough.</summary>
    public string Messages => Regex.Replace(Errors, @"(?m)^[a-z ]+: \d+%\n", "");

    public static Tool Run(params string[] arguments) => RunWith(arguments);

    public static Tool RunWith(string[] arguments, string input = "", params (string, string)[] environment) =>
        Finish(Start(arguments, environment), input);

    public static Tool RunUnder(string wrapper, string[] arguments) =>
        Finish(StartCommand([wrapper, .. Command(arguments)], []));

    /// <summary>With a pseudo-terminal for its output.</summary>
    public static Tool RunInTerminal(string[] arguments, params (string, string)[] environment)
    {
        var line = string.Join(' ', Command(arguments).Select(word => $"'{word}'"));
        return Finish(StartCommand(["script", "-qec", line, "/dev/null"], environment));
    }

    /// <summary>Runs any command.</summary>
    public static Tool Execute(string[] command, string folder, params (string, string)[] environment) =>
        Finish(StartCommand(command, environment, folder));

    /// <summary>Disposing of the process ends it, with all that it has started, and so does the time limit.</summary>
    public static Process Start(string[] arguments, params (string, string)[] environment) =>
        StartCommand(Command(arguments), environment);

    /// <summary>Gives a process its input, and waits for it. The test fails if it takes too long.</summary>
    public static Tool Finish(Process started, string input = "", TimeSpan? limit = null)
    {
        using var process = started;
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        var feeding = Task.Run(() => Feed(process.StandardInput, input));

        // What it has started may hold the pipes open after its own end.
        var isDone = Task.WaitAll([process.WaitForExitAsync(), output, errors, feeding], limit ?? Limit);
        var command = string.Join(' ', process.StartInfo.ArgumentList.Prepend(process.StartInfo.FileName));
        Assert.True(isDone, $"{command} was not done after {limit ?? Limit}.");
        return new(process.ExitCode, output.Result, errors.Result);
    }

    public Tool Expect(int exitCode)
    {
        Assert.True(ExitCode == exitCode, $"exit code {ExitCode}\n{Output}\n{Errors}");
        return this;
    }

    private static string[] Command(string[] arguments) =>
        [DotNet.Host, Path.Combine(AppContext.BaseDirectory, "tkf91.dll"), .. arguments];

    private static void Feed(StreamWriter target, string input)
    {
        try
        {
            using (target)
                target.Write(input);
        }
        catch (IOException)
        {
            // It has ended without reading all of it.
        }
    }

    /// <inheritdoc cref="Start"/>
    public static Process StartCommand(string[] command, (string, string)[] environment, string folder = null)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = folder ?? Repository.At("."),
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = System.Text.Encoding.UTF8,
            StandardErrorEncoding = System.Text.Encoding.UTF8,
        };

        // These tests may themselves run in CI.
        foreach (var name in CiVariables)
            start.Environment.Remove(name);
        foreach (var (name, value) in environment)
            start.Environment[name] = value;
        return new LimitedProcess(start);
    }

    private sealed class LimitedProcess : Process
    {
        private readonly Timer deadline;

        public LimitedProcess(ProcessStartInfo start)
        {
            StartInfo = start;
            Start();

            // Later than the limit in Finish, which can say what went wrong.
            deadline = new(_ => End(), null, Limit + TimeSpan.FromSeconds(10), Timeout.InfiniteTimeSpan);
        }

        protected override void Dispose(bool disposing)
        {
            if (disposing)
            {
                deadline.Dispose();
                End();
            }

            base.Dispose(disposing);
        }

        private void End()
        {
            try
            {
                if (!HasExited)
                    Kill(entireProcessTree: true);
            }
            catch (InvalidOperationException)
            {
                // It was disposed of before.
            }
        }
    }
}
