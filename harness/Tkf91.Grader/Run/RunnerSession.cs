using System.Diagnostics;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Suites;
using Tkf91.Runner;

namespace Tkf91.Grader.Run;

/// <summary>Talks to one runner process, and starts another whenever the submission has ended it.</summary>
internal sealed class RunnerSession(Func<string, Launch> launchIn, Limits limits) : IEntrySession
{
    private const int MaxGreetingBytes = 1 << 20;

    // Starting .NET is our work, so it is not held to the submission's limits.
    private static readonly TimeSpan StartLimit = TimeSpan.FromSeconds(60);

    private readonly ScratchFolder folder = new();
    private ChildProcess? child;

    public IReadOnlyList<EntrySearch> Entries { get; private set; } = [];

    /// <summary>Starts the runner and has it load the submission. Null if that went well.</summary>
    public Fault? Start()
    {
        child = new ChildProcess(launchIn(folder.Path));
        child.EndAfter(StartLimit);
        if (Protocol.Receive(child.Output, maxBytes: 0) is null)
        {
            var (ending, errors) = child.WaitForEnd();
            throw new HarnessException($"the runner {ending.Describe()} before it loaded the submission: {SafeText.Excerpt(errors)}");
        }

        return Exchange(null, limits.For(0) + TimeSpan.FromSeconds(2), MaxGreetingBytes, reader => Entries = reader.ReadList(Protocol.ReadSearch), out _);
    }

    public (IReadOnlyList<Outcome> Outcomes, TimeSpan Elapsed) Call(IReadOnlyList<Problem> problems, TimeSpan limit)
    {
        var request = Protocol.Frame(writer => writer.WriteList([.. problems.Select(problem => problem.ToCall())], Protocol.WriteCall));
        var maxBytes = (int)Math.Min(Array.MaxLength, 16L * request.Length + 4L * Protocol.MaxMessageLength * problems.Count);
        var (replies, elapsed) = (new List<Reply>(), TimeSpan.Zero);
        void Read(BinaryReader reader)
        {
            if ((replies = reader.ReadList(Protocol.ReadReply)).Count != problems.Count)
                throw new InvalidDataException();
        }

        var fault = (child is null ? Start() : null) ?? Exchange(request, limit, maxBytes, Read, out elapsed);
        return (fault is null ? replies.ConvertAll(ToOutcome) : [.. problems.Select(_ => fault)], elapsed);
    }

    public void Dispose()
    {
        child?.Dispose();
        folder.Dispose();
    }

    private static Outcome ToOutcome(Reply reply) => reply.Kind == ReplyKind.Answer
        ? new Answer(reply.LogScore, reply.RowA, reply.RowB)
        : new Fault(reply.Kind == ReplyKind.OutOfMemory ? Verdict.OutOfMemory : Verdict.Crash, $"It threw {reply.Message}");

    private Fault? Exchange(byte[]? request, TimeSpan limit, int maxBytes, Action<BinaryReader> read, out TimeSpan elapsed)
    {
        elapsed = TimeSpan.Zero;
        child!.EndAfter(limit);
        try
        {
            var start = Stopwatch.GetTimestamp();
            if (request is not null && !TrySend(request))
                return Ended(limit);

            var reply = Protocol.Receive(child.Output, maxBytes);
            elapsed = Stopwatch.GetElapsedTime(start);
            if (reply is null)
                return Ended(limit);

            child.EndAfter(Timeout.InfiniteTimeSpan);
            read(reply);
            return null;
        }
        catch (Exception error) when (error is InvalidDataException or IOException or FormatException)
        {
            child.Kill();
            return Ended(limit) with { Verdict = Verdict.Crash, Message = "It damaged the channel that carries its answers, or the memory of the runner." };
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
        child.Dispose();
        child = null;
        return Endings.ToFault(ending, printed, limit, limits);
    }
}
