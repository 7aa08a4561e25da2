using System.Diagnostics;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Tests;

/// <summary>Runs the <c>tkf91</c> program as a user would.</summary>
internal sealed record Tool(int ExitCode, string Output, string Errors)
{
    public static Tool Run(params string[] arguments) => RunWith(arguments);

    public static Tool RunWith(string[] arguments, string input = "", params (string Name, string Value)[] environment)
    {
        using var process = Start(arguments, environment);
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        process.WaitForExit();
        return new(process.ExitCode, output.Result, errors.Result);
    }

    public static Process Start(string[] arguments, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(DotNet.Host, [Path.Combine(AppContext.BaseDirectory, "tkf91.dll"), .. arguments])
        {
            WorkingDirectory = Repository.At("."),
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = System.Text.Encoding.UTF8,
            StandardErrorEncoding = System.Text.Encoding.UTF8,
        };
        foreach (var (name, value) in environment)
            start.Environment[name] = value;
        return Process.Start(start);
    }
}
