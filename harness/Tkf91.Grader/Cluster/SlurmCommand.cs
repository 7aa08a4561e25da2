using System.ComponentModel;
using System.Diagnostics;

namespace Tkf91.Grader.Cluster;

/// <summary>One of Slurm's own commands, which runs with the user's rights and environment.</summary>
internal sealed class SlurmCommand : IDisposable
{
    private readonly Process process;
    private readonly Task<string> output;
    private readonly Task<string> errors;

    private SlurmCommand(Process process)
    {
        this.process = process;
        process.StandardInput.Close();
        output = process.StandardOutput.ReadToEndAsync();
        errors = process.StandardError.ReadToEndAsync();
    }

    /// <summary>Like the texts, it can be read only after the end.</summary>
    public int ExitCode => process.ExitCode;

    public string Output => output.Result.Trim();

    public string Errors => errors.Result.Trim();

    /// <summary>Null if it is not installed.</summary>
    public static SlurmCommand? Start(string name, IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(name, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            return new(Process.Start(start)!);
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    public bool EndsWithin(TimeSpan time) => process.WaitForExit(time);

    public void End()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        End();
        process.Dispose();
    }
}
