using System.Diagnostics;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Tests;

/// <summary>Runs the <c>tkf91</c> program as a user would.</summary>
internal sealed record Tool(int ExitCode, string Output, string Errors)
{
    public static Tool Run(params string[] arguments) => RunWith(arguments);

    public static Tool RunWith(string[] arguments, string input = "", params (string Name, string Value)[] environment) => Finish(Start(arguments, environment), input);

    public static Tool RunUnder(string wrapper, string[] arguments) => Finish(StartCommand([wrapper, .. Command(arguments)], []), "");

    /// <summary>With a pseudo-terminal for its output.</summary>
    public static Tool RunInTerminal(string[] arguments, params (string Name, string Value)[] environment) =>
        Finish(StartCommand(["script", "-qec", string.Join(' ', Command(arguments).Select(word => $"'{word}'")), "/dev/null"], environment), "");

    /// <summary>Runs any command.</summary>
    public static Tool Execute(string[] command, string folder, params (string Name, string Value)[] environment) => Finish(StartCommand(command, environment, folder), "");

    public static Process Start(string[] arguments, params (string Name, string Value)[] environment) => StartCommand(Command(arguments), environment);

    public Tool Expect(int exitCode)
    {
        Assert.True(ExitCode == exitCode, $"exit code {ExitCode}\n{Output}\n{Errors}");
        return this;
    }

    private static string[] Command(string[] arguments) => [DotNet.Host, Path.Combine(AppContext.BaseDirectory, "tkf91.dll"), .. arguments];

    private static Tool Finish(Process started, string input)
    {
        using var process = started;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        process.WaitForExit();
        return new(process.ExitCode, output.Result, errors.Result);
    }

    private static Process StartCommand(string[] command, (string Name, string Value)[] environment, string folder = null)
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
        foreach (var name in (string[])["GITHUB_ACTIONS", "GITHUB_STEP_SUMMARY", "GITHUB_WORKSPACE", "RUNNER_ENVIRONMENT", "GITLAB_CI"])
            start.Environment.Remove(name);
        foreach (var (name, value) in environment)
            start.Environment[name] = value;
        return Process.Start(start);
    }
}
