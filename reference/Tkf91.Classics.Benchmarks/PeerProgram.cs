using System.Diagnostics;

namespace Tkf91.Classics.Benchmarks;

/// <summary>A peer that is a program, and so pays for its start-up on every run.</summary>
internal static class PeerProgram
{
    /// <summary>So little to do that a run on it shows the start-up alone.</summary>
    public static string TinyFile { get; } = Path.Combine(AppContext.BaseDirectory, "tiny.fasta");

    public static void WriteTinyFile() => File.WriteAllText(TinyFile, $">tiny\n{Mitochondria.Human[..40]}\n");

    public static string Run(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["BLAST_USAGE_REPORT"] = "false" },
        };
        using var process = Process.Start(start)!;
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{program}: {errors.Result}");
    }

    /// <summary>The lines of a table, without its headings and with one space between the columns.</summary>
    public static HashSet<string> Rows(string table) =>
        [
            .. table
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Where(line => !line.StartsWith('>'))
                .Select(line => string.Join(' ', line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries))),
        ];
}
