using System.Globalization;
using Tkf91.Runner.Containment;

namespace Tkf91.Grader.Processes;

/// <summary>What a process group uses at this moment, as Linux reports it.</summary>
/// <param name="PeakBytes">The most memory that any one member has ever held.</param>
internal readonly record struct Usage(TimeSpan Cpu, long MemoryBytes, long PeakBytes, int Tasks, long DiskBytes)
{
    private const double TicksPerSecond = 100;

    // An empty file takes room too.
    private const int BytesPerFile = 4096;

    public static Usage Of(int group, string folder)
    {
        var usage = new Usage
        {
            DiskBytes = Attempt(() => ScratchFolder.FilesUnder(folder).Sum(file => file.Length + BytesPerFile)),
        };
        foreach (var path in Directory.EnumerateDirectories("/proc"))
        {
            if (!int.TryParse(path.AsSpan("/proc/".Length), out var id) || Libc.getpgid(id) != group)
                continue;

            var member = Attempt(() => OfProcess(path));
            usage = new(
                usage.Cpu + member.Cpu,
                usage.MemoryBytes + member.MemoryBytes,
                Math.Max(usage.PeakBytes, member.PeakBytes),
                usage.Tasks + member.Tasks,
                usage.DiskBytes + member.DiskBytes
            );
        }

        return usage;
    }

    private static Usage OfProcess(string path)
    {
        // The name, in brackets, is the process's own choice and may hold anything.
        var stat = File.ReadAllText($"{path}/stat");
        var fields = stat[(stat.LastIndexOf(')') + 2)..].Split(' ');
        long Field(int number) => long.Parse(fields[number - 3], CultureInfo.InvariantCulture);

        var peak = File.ReadLines($"{path}/status")
            .FirstOrDefault(line => line.StartsWith("VmHWM:", StringComparison.Ordinal));
        return new(
            TimeSpan.FromSeconds((Field(14) + Field(15) + Field(16) + Field(17)) / TicksPerSecond),
            Field(24) * Environment.SystemPageSize,
            peak is null
                ? 0
                : long.Parse(peak.AsSpan()["VmHWM:".Length..^"kB".Length], CultureInfo.InvariantCulture) << 10,
            (int)Field(20),
            Attempt(() => DeletedFileBytes(path))
        );
    }

    // A file that is deleted but still open keeps its room.
    private static long DeletedFileBytes(string path) =>
        new DirectoryInfo($"{path}/fd")
            .EnumerateFileSystemInfos()
            .Where(link => link.LinkTarget?.EndsWith(" (deleted)", StringComparison.Ordinal) == true)
            .Sum(link => Libc.FileLength(link.FullName));

    // Processes and files come and go while they are counted.
    private static T Attempt<T>(Func<T> measure)
        where T : struct
    {
        try
        {
            return measure();
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or ArgumentException or IndexOutOfRangeException)
        {
            return default;
        }
    }
}
