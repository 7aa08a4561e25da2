namespace Tkf91.Grader.Processes;

/// <summary>What one piece of a child's work may use, and where the counts stood when it began.</summary>
internal sealed record WorkAllowance(TimeSpan CpuTime, AwakeClock Clock, long PrintedAtStart)
{
    /// <summary>Null until the child's usage is first looked at.</summary>
    public TimeSpan? CpuAtStart { get; init; }

    /// <summary>The first limit that this work has broken. Null if it has broken none.</summary>
    /// <param name="printedBytes">All that the child has printed since it started.</param>
    public Stop? BrokenBy(Usage usage, long printedBytes, Quota quota)
    {
        if (printedBytes - PrintedAtStart > (long)quota.OutputMegabytes << 20)
            return Stop.Output;
        if (usage.Cpu - CpuAtStart > CpuTime)
            return Stop.CpuTime;
        if (Clock.Elapsed > ChildProcess.WallTimeFor(CpuTime))
            return Stop.WallTime;

        return null;
    }
}
