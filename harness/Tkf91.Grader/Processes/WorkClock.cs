namespace Tkf91.Grader.Processes;

/// <summary>
/// The time that this thread's work has taken, for a budget that a submission can use up. It leaves out the time
/// for which the grader stood still, and for which the thread waited for other submissions to make way.
/// </summary>
internal sealed class WorkClock
{
    private readonly AwakeClock clock = new();
    private readonly TimeSpan waitedBefore = Seclusion.Waited;

    public TimeSpan Elapsed => clock.Elapsed - (Seclusion.Waited - waitedBefore);
}
