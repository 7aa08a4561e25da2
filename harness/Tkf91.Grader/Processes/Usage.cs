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

    // The fields of /proc/<id>/stat, as proc(5) numbers them. Four times follow one another: in user and in kernel
    // mode, of the process and of the children that it has waited for.
    private const int FirstFieldAfterName = 3;
    private const int FirstTimeField = 14;
    private const int ThreadsField = 20;
    private const int ResidentPagesField = 24;

    /// <param name="folder">Null to leave out the disk, which takes far longer to measure than the rest.</param>
    public static Usage Of(int group, string? folder)
    {
        var usage = new Usage { DiskBytes = folder is null ? 0 : Attempt(() => BytesUnder(folder)) };
        foreach (var id in new ProcessGroup(group).Members())
        {
            var deleted = folder is null ? 0 : Attempt(() => DeletedFileBytes($"/proc/{id}"));
            usage = usage.Plus(Attempt(() => OfProcess($"/proc/{id}")) with { DiskBytes = deleted });
        }

        return usage;
    }

    private Usage Plus(Usage member) =>
        new(
            Cpu + member.Cpu,
            MemoryBytes + member.MemoryBytes,
            Math.Max(PeakBytes, member.PeakBytes),
            Tasks + member.Tasks,
            DiskBytes + member.DiskBytes
        );

    private static long BytesUnder(string folder) =>
        ScratchFolder.FilesUnder(folder).Sum(file => file.Length + BytesPerFile);

    private static Usage OfProcess(string path)
    {
        // The name, in brackets, is the process's own choice and may hold anything.
        var stat = File.ReadAllText($"{path}/stat");
        var fields = stat[(stat.LastIndexOf(')') + 2)..].Split(' ');
        long Field(int number) => long.Parse(fields[number - FirstFieldAfterName], CultureInfo.InvariantCulture);

        var ticks = Enumerable.Range(FirstTimeField, 4).Sum(Field);
        return new(
            Cpu: TimeSpan.FromSeconds(ticks / TicksPerSecond),
            MemoryBytes: Field(ResidentPagesField) * Environment.SystemPageSize,
            PeakBytes: PeakBytesOf(path),
            Tasks: (int)Field(ThreadsField),
            DiskBytes: 0
        );
    }

    private static long PeakBytesOf(string path)
    {
        const string Label = "VmHWM:";
        var line = File.ReadLines($"{path}/status")
            .FirstOrDefault(line => line.StartsWith(Label, StringComparison.Ordinal));
        if (line is null)
            return 0;

        var kilobytes = long.Parse(line.AsSpan()[Label.Length..^"kB".Length], CultureInfo.InvariantCulture);
        return kilobytes << 10;
    }

    // A file that is deleted but still open keeps its room.
    private static long DeletedFileBytes(string path) =>
        Directory.EnumerateFileSystemEntries($"{path}/fd").Sum(Libc.DeletedFileLength);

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
