using System.Diagnostics;

namespace Tkf91.Grader.Processes;

/// <summary>
/// A stopwatch that stands still while the grader does: under Ctrl-Z or SIGSTOP, or while the machine sleeps.
/// A thread looks at the time many times a second, so a long gap between two looks is a standstill.
/// </summary>
internal sealed class AwakeClock
{
    private static readonly TimeSpan Heartbeat = TimeSpan.FromMilliseconds(25);
    private static readonly TimeSpan ShortestStandstill = TimeSpan.FromMilliseconds(200);
    private static readonly Lock Gate = new();

    private static long lastLook = Stopwatch.GetTimestamp();
    private static Reading total;

    private readonly Reading start = Look();

    static AwakeClock() => new Thread(KeepLooking) { IsBackground = true }.Start();

    public TimeSpan Elapsed => Look().Awake - start.Awake;

    /// <summary>Whether the grader has stood still since this clock was made.</summary>
    public bool WasSuspended => Look().Standstills != start.Standstills;

    // Whoever looks first after a standstill finds it, so nobody can read the clock before it is put right.
    private static Reading Look()
    {
        lock (Gate)
        {
            var now = Stopwatch.GetTimestamp();
            var gap = Stopwatch.GetElapsedTime(lastLook, now);
            lastLook = now;
            if (gap < ShortestStandstill)
                total = total with { Awake = total.Awake + gap };
            else
                total = total with { Standstills = total.Standstills + 1 };

            return total;
        }
    }

    private static void KeepLooking()
    {
        while (true)
        {
            Thread.Sleep(Heartbeat);
            Look();
        }
    }

    private readonly record struct Reading(TimeSpan Awake, int Standstills);
}
