using System.Diagnostics;
using Tkf91.Grader.Hosting;
using Tkf91.Grader.Processes;
using Tkf91.Runner.Containment;

namespace Tkf91.Grader.Profiling.Places;

/// <summary>
/// Finds where the time goes by stopping an entry again and again, and asking Linux where its threads stand. That
/// needs no hardware counters, no right to trace, and nothing inside the entry's process.
/// </summary>
/// <param name="isProgram">Whether the runner only passes text on, and so is no part of the entry.</param>
internal sealed class Sampler(RunnerSession session, bool isProgram)
{
    private const string Running = "running";
    private const int MicrosecondsBetweenLooks = 200;
    private const int MicrosecondsToStop = 20;

    // A thread stops within microseconds, unless it has to wait for a core.
    private static readonly TimeSpan LongestWaitForStop = TimeSpan.FromMilliseconds(20);

    private readonly Dictionary<int, MemoryMap> maps = [];
    private readonly List<Sample> samples = [];

    /// <summary>Repeats a call on a session that is running, until it has so many samples or the time is up.</summary>
    public IReadOnlyList<Sample> Take(int wanted, TimeSpan longest, Action call)
    {
        var clock = Stopwatch.StartNew();
        bool WantsMore() => samples.Count < wanted && clock.Elapsed < longest;
        void KeepCalling()
        {
            while (WantsMore())
                call();
        }

        if (session.Child is not { } child)
            return [];

        var group = child.Group;
        var calling = Task.Factory.StartNew(KeepCalling, TaskCreationOptions.LongRunning);
        try
        {
            while (WantsMore() && !calling.IsCompleted)
            {
                _ = Libc.usleep(MicrosecondsBetweenLooks);
                Look(child, group);
            }
        }
        finally
        {
            calling.GetAwaiter().GetResult();
        }

        return samples;
    }

    /// <summary>
    /// Linux says "running", or else the number of the thread's system call and more. For a thread that was stopped in
    /// its own code, that is "-1", its stack pointer and its place.
    /// </summary>
    private static string[] StateOf((int Process, int Thread) id)
    {
        try
        {
            return File.ReadAllText($"/proc/{id.Process}/task/{id.Thread}/syscall").TrimEnd().Split(' ');
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It has ended, or this system does not tell.
            return [];
        }
    }

    private void Look(ChildProcess child, ProcessGroup group)
    {
        var threads = group.Threads().Where(id => !isProgram || id.Process != group.Leader);
        var busy = threads.Where(id => StateOf(id) is [Running]).ToList();
        if (busy.Count > 0 && session.IsInCall)
            child.WhileStopped(() => busy.ForEach(Record));
    }

    private void Record((int Process, int Thread) id)
    {
        var clock = Stopwatch.StartNew();
        var state = StateOf(id);
        while (state is [Running] && clock.Elapsed < LongestWaitForStop)
        {
            _ = Libc.usleep(MicrosecondsToStop);
            state = StateOf(id);
        }

        maps.TryAdd(id.Process, new(id.Process));
        if (state is ["-1", _, var place] && maps[id.Process].At(Convert.ToUInt64(place, 16)) is { } sample)
            samples.Add(sample);
    }
}
