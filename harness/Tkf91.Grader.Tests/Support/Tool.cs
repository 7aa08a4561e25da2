using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;
using Tkf91.Cli;
using Tkf91.Grader.Common;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Tests;

/// <summary>Runs <c>tkf91</c> as a user would. A command that outlasts a time limit fails its test.</summary>
internal sealed record Tool(int ExitCode, string Output, string Errors)
{
    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(5);

    // Commands name the repository's files as the README does.
    static Tool() => Environment.CurrentDirectory = Repository.At(".");

    /// <summary>For a <c>dotnet</c> command that builds. It leaves no server behind, and loads no analyzer.</summary>
    public static string[] QuickBuild => ["--disable-build-servers", "-p:RunAnalyzers=false"];

    /// <summary>Standard error without the percentages, which appear only on a machine that is slow enough.</summary>
    public string Messages => Regex.Replace(Errors, @"(?m)^[a-z ]+: \d+%\n", "");

    /// <summary>In the test's own process, from the repository's root.</summary>
    public static Tool Run(params string[] arguments) => Pipe(arguments, "");

    /// <inheritdoc cref="Run"/>
    public static Tool Pipe(string[] arguments, string input)
    {
        using var output = new MemoryStream();
        using var errors = new StringWriter();
        int RunCommand()
        {
            StandardStreams.Redirect(new MemoryStream(Encoding.UTF8.GetBytes(input)), output, errors);
            return CommandLine.Run(arguments);
        }

        var command = Task.Factory.StartNew(
            RunCommand,
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        Assert.True(command.Wait(Limit), $"tkf91 {string.Join(' ', arguments)} was not done after {Limit}.");
        return new(command.Result, Encoding.UTF8.GetString(output.ToArray()), errors.ToString());
    }

    /// <summary>In a process of its own.</summary>
    public static Tool RunApart(string[] arguments, string input = "", params (string, string)[] environment) =>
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
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };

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
