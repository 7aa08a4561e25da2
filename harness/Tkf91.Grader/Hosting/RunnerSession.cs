using System.Diagnostics;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;
using Tkf91.Runner;

namespace Tkf91.Grader.Hosting;

/// <summary>Talks to one runner process, and starts another whenever the submission has ended it.</summary>
/// <param name="crashes">For native code, what tells the line of a crash.</param>
internal sealed class RunnerSession(Func<string, Launch> launchIn, Course course, CrashPlaces? crashes = null)
    : IDisposable
{
    private const int MaxGreetingBytes = 1 << 20;

    // Work of this size leaves enough garbage to be worth collecting beforehand.
    private const int CellsWorthTidying = 100_000;

    // Starting .NET is our work, so it is not held to the submission's limits.
    private static readonly TimeSpan StartLimit = TimeSpan.FromSeconds(60);

    private ScratchFolder? folder;
    private Launch? launch;
    private ChildProcess? child;

    public IReadOnlyList<EntrySearch> Entries { get; private set; } = [];

    public long PeakBytes { get; private set; }

    private TimeSpan HousekeepingLimit => course.Limits.For(0) + TimeSpan.FromSeconds(2);

    /// <summary>Starts the runner in a new folder and has it load the submission. Null if that went well.</summary>
    public Fault? Start()
    {
        Dispose();
        child = new ChildProcess(launch = launchIn((folder = new()).Path), course.Sandbox);
        child.Allow(StartLimit);
        if (Protocol.Receive(child.Output, maxBytes: 0) is null)
        {
            var (ending, errors) = child.WaitForEnd();
            throw new HarnessException(
                $"the runner {ending.Describe(StartLimit, course.Sandbox.Quota)} before it loaded the submission: {SafeText.Excerpt(errors)}"
            );
        }

        return Exchange(
            null,
            HousekeepingLimit,
            MaxGreetingBytes,
            reader => Entries = reader.ReadList(Protocol.ReadSearch),
            out _
        );
    }

    /// <summary>One outcome for each problem, and the time that they took together by the grader's clock.</summary>
    public (IReadOnlyList<Outcome> Outcomes, TimeSpan Elapsed) Call(IReadOnlyList<Problem> problems, TimeSpan limit)
    {
        var request = Request(problems);
        var maxBytes = (int)
            Math.Min(Array.MaxLength, 16L * request.Length + 4L * Protocol.MaxMessageLength * problems.Count);
        var (replies, elapsed) = (new List<Reply>(), TimeSpan.Zero);
        void Read(BinaryReader reader)
        {
            if ((replies = reader.ReadList(Protocol.ReadReply)).Count != problems.Count)
                throw new InvalidDataException();
        }

        var fault = (child is null ? Start() : null)
            ?? (
                launch!.Core is not null || problems.Sum(problem => problem.Cells) > CellsWorthTidying
                    ? Exchange(Request([]), HousekeepingLimit, sizeof(int), _ => { }, out _, rest: false)
                    : null
            )
            ?? Exchange(request, limit, maxBytes, Read, out elapsed);
        var isProgram = launch!.Command.Contains(Roles.Program);
        return (
            fault is null
                ? replies.ConvertAll(reply => Outcomes.Of(reply, isProgram, course.Sandbox.Quota))
                : [.. problems.Select(_ => fault)],
            elapsed
        );
    }

    /// <summary>Lets the runner end, and gives the start and the end of what it printed.</summary>
    public string Finish()
    {
        if (child is null)
            return "";

        child.Allow(HousekeepingLimit);
        child.Input.Close();
        return child.WaitForEnd().Errors;
    }

    /// <summary>Lets the runner end, and reads a file that it wrote. Null if there is no such plain file.</summary>
    public string? FinishAndRead(string name)
    {
        Finish();
        return
            folder is not null
            && new FileInfo(folder.Combine(name)) is { Exists: true, LinkTarget: null, Length: > 0 and < 64 << 20 } file
            ? File.ReadAllText(file.FullName)
            : null;
    }

    public void Dispose()
    {
        child?.Dispose();
        folder?.Dispose();
        (child, folder) = (null, null);
    }

    private static byte[] Request(IReadOnlyList<Problem> problems) =>
        Protocol.Frame(writer =>
            writer.WriteList([.. problems.Select(problem => problem.ToCall())], Protocol.WriteCall)
        );

    private Fault? Exchange(
        byte[]? request,
        TimeSpan limit,
        int maxBytes,
        Action<BinaryReader> read,
        out TimeSpan elapsed,
        bool rest = true
    )
    {
        elapsed = TimeSpan.Zero;
        child!.Allow(limit);
        try
        {
            var start = Stopwatch.GetTimestamp();
            if (request is not null && !TrySend(request))
                return Ended(limit);

            var reply = Protocol.Receive(child.Output, maxBytes);
            elapsed = Stopwatch.GetElapsedTime(start);
            if (reply is null || (rest && !child.Rest(pause: launch!.Core is not null)))
                return Ended(limit);

            PeakBytes = Math.Max(PeakBytes, child.PeakBytes);
            read(reply);
            return null;
        }
        catch (Exception error) when (error is InvalidDataException or IOException or FormatException)
        {
            child.Kill();
            return Ended(limit) with
            {
                Verdict = Verdict.Crash,
                Message = "It damaged the channel that carries its answers, or the memory of the runner.",
            };
        }
    }

    private bool TrySend(byte[] request)
    {
        try
        {
            Protocol.Send(child!.Input, request);
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }

    private Fault Ended(TimeSpan limit)
    {
        var (ending, printed) = child!.WaitForEnd();
        Dispose();
        var fault = Outcomes.Of(ending, printed, limit, course.Sandbox.Quota);
        return fault.Verdict == Verdict.Crash
            ? fault with
            {
                Message = fault.Message + crashes?.Describe(printed),
            }
            : fault;
    }
}
