using Tkf91.Runner.Containment;

namespace Tkf91.Grader.Processes;

/// <summary>A child and all that it has started, as Linux lists them at this moment.</summary>
internal readonly record struct ProcessGroup(int Leader)
{
    public IEnumerable<int> Members()
    {
        var leader = Leader;
        return NumbersIn("/proc").Where(id => Libc.getpgid(id) == leader);
    }

    public IEnumerable<(int Process, int Thread)> Threads() =>
        Members().SelectMany(process => ThreadsOf(process).Select(thread => (process, thread)));

    public void SignalEachThread(int signal)
    {
        foreach (var (process, thread) in Threads())
            Libc.Call(SystemCall.Tgkill, process, thread, signal);
    }

    private static List<int> ThreadsOf(int process)
    {
        try
        {
            return [.. NumbersIn($"/proc/{process}/task")];
        }
        catch (IOException)
        {
            // It has ended.
            return [];
        }
    }

    private static IEnumerable<int> NumbersIn(string folder)
    {
        foreach (var path in Directory.EnumerateDirectories(folder))
        {
            if (int.TryParse(Path.GetFileName(path.AsSpan()), out var id))
                yield return id;
        }
    }
}
