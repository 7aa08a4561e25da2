using Tkf91.Runner;

namespace Tkf91.Grader.Processes;

/// <summary>
/// Keeps processes that hold hidden inputs apart in time from the others. Every process can read the command line
/// and the name of every other in /proc, which runtimes need and Landlock cannot divide.
/// So children run in parties, one party at a time: all that know no secret, or all that are given hidden inputs
/// through a pipe and whose prints no student sees, or one program alone, with hidden inputs on its command line.
/// </summary>
internal static class Seclusion
{
    private static readonly object Gate = new();
    private static readonly object OpenParty = new();
    private static readonly object HiddenParty = new();

    private static readonly List<Guest> Present = [];

    [ThreadStatic]
    private static bool hasSecrets;

    [ThreadStatic]
    private static TimeSpan waited;

    /// <summary>How long this thread has waited for other parties, in all.</summary>
    public static TimeSpan Waited => waited;

    /// <summary>
    /// Does work whose children get hidden inputs. Any child that this thread has left running is ended first,
    /// since it could watch, and nobody else would end it.
    /// </summary>
    public static T WithSecrets<T>(Func<T> work)
    {
        foreach (var guest in OwnGuests())
        {
            guest.Child.Kill();
            Leave(guest.Child);
        }

        hasSecrets = true;
        try
        {
            return work();
        }
        finally
        {
            hasSecrets = false;
        }
    }

    /// <summary>
    /// Waits until no other party is present. Those who wait hold nobody up, so a thread with a child can always
    /// start another. None waits for ever, since each thread comes to wait in its turn, or runs out of work.
    /// </summary>
    public static void Enter(ChildProcess child, Launch launch)
    {
        if (launch.RunsOnlyOurCode)
            return;

        var party = PartyOf(child, launch);
        var clock = new AwakeClock();
        lock (Gate)
        {
            while (Present.Count > 0 && Present[0].Party != party)
                Monitor.Wait(Gate);
            Present.Add(new(child, party, Environment.CurrentManagedThreadId));
        }

        waited += clock.Elapsed;
    }

    public static void Leave(ChildProcess child)
    {
        lock (Gate)
        {
            Present.RemoveAll(guest => guest.Child == child);
            Monitor.PulseAll(Gate);
        }
    }

    private static object PartyOf(ChildProcess child, Launch launch)
    {
        if (!hasSecrets)
            return OpenParty;
        return launch.Command.Contains(Roles.Command) ? child : HiddenParty;
    }

    private static List<Guest> OwnGuests()
    {
        lock (Gate)
            return Present.FindAll(guest => guest.Thread == Environment.CurrentManagedThreadId);
    }

    private sealed record Guest(ChildProcess Child, object Party, int Thread);
}
