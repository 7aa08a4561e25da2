namespace Tkf91.Grader.Processes;

/// <summary>What a child process and all that it starts may use together.</summary>
/// <param name="Tasks">Processes and threads.</param>
/// <param name="OutputMegabytes">For each piece of work that it is given.</param>
internal sealed record Quota(int MemoryMegabytes, int Tasks, int OutputMegabytes, int DiskMegabytes)
{
    /// <summary>The first limit that is broken among those that hold at all times. Null if none is.</summary>
    /// <param name="peakBytes">The most memory that the process has been seen to hold.</param>
    public Stop? BrokenBy(Usage usage, long peakBytes)
    {
        if (peakBytes > (long)MemoryMegabytes << 20)
            return Stop.Memory;
        if (usage.Tasks > Tasks)
            return Stop.Tasks;
        if (usage.DiskBytes > (long)DiskMegabytes << 20)
            return Stop.Disk;

        return null;
    }
}
