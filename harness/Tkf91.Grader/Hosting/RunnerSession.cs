using System.Diagnostics;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Grader.Hosting;

/// <summary>Talks to one runner process, and starts another whenever the submission has ended it.</summary>
/// <param name="crashes">For native code, what tells the line of a crash.</param>
internal sealed class RunnerSession(
    Func<string, Launch> launchIn,
    IDialect dialect,
    Course course,
    CrashPlaces? crashes = null
) : IEntrySession
{
    private const int MaxGreetingBytes = 1 << 20;

    // Work of this size leaves enough garbage to be worth collecting beforehand.
    private const int StepsWorthTidying = 100_000;

    // Starting .NET is our work, so it is not held to the submission's limits.
    private static readonly TimeSpan StartLimit = TimeSpan.FromSeconds(60);

    private ScratchFolder? folder;
    private Launch? launch;
    private ChildProcess? child;
    private volatile bool isInCall;

    public IReadOnlyList<EntrySearch> Entries { get; private set; } = [];

    public long PeakBytes { get; private set; }

    /// <summary>Null while no runner is running.</summary>
    public ChildProcess? Child => child;

    /// <summary>For other threads: whether the entry has problems to work on, so that its time would count.</summary>
    public bool IsInCall => isInCall;

    private TimeSpan HousekeepingLimit => course.Limits.For(0) + TimeSpan.FromSeconds(2);

    /// <summary>Starts the runner in a new folder and has it load the submission. Null if that went well.</summary>
    public Fault? Start()
    {
        Dispose();
        folder = new();
        launch = launchIn(folder.Path);
        child = new ChildProcess(launch, course.Sandbox);
        child.Allow(StartLimit);

        var contract = Protocol.Frame(writer => Protocol.WriteContract(writer, dialect.Contract));
        if (!TrySend(contract) || Protocol.Receive(child.Output, maxBytes: 0) is null)
        {
            var (ending, errors) = child.WaitForEnd();
            var what = ending.Describe(StartLimit, course.Sandbox.Quota);
            throw new HarnessException(
                $"the runner {what} before it loaded the submission: {SafeText.Excerpt(errors)}"
            );
        }

        void ReadGreeting(BinaryReader reader) => Entries = reader.ReadList(Protocol.ReadSearch);
        return Exchange(new(Request: null, HousekeepingLimit, MaxGreetingBytes, ReadGreeting)).Fault;
    }

    /// <summary>One outcome for each problem, and the time that they took together by the grader's clock.</summary>
    public (IReadOnlyList<Outcome> Outcomes, TimeSpan Elapsed) Call(IReadOnlyList<Problem> problems, TimeSpan limit)
    {
        var calls = problems.Select(dialect.Arguments).ToList();
        var maxBytes = (int)Math.Min(Array.MaxLength, dialect.MostReplyBytes(calls));
        List<Reply> replies = [];
        void ReadReplies(BinaryReader reader)
        {
            replies = reader.ReadList(source => Protocol.ReadReply(source, dialect.Contract));
            if (replies.Count != problems.Count)
                throw new InvalidDataException();
        }

        var turn = new Turn(Request(calls), limit, maxBytes, ReadReplies);
        var fault = GetReadyFor(problems);
        var elapsed = TimeSpan.Zero;
        if (fault is null)
        {
            isInCall = true;
            (fault, elapsed) = Exchange(turn);
            isInCall = false;
        }

        var outcomes = fault is null ? replies.Zip(problems, OutcomeOf) : problems.Select(_ => fault);
        return ([.. outcomes], elapsed);
    }

    public Outcome Call(Problem problem, TimeSpan limit) => Call([problem], limit).Outcomes[0];

    public IReadOnlyList<Outcome> CallEach(IReadOnlyList<Problem> problems, TimeSpan limit) =>
        Call(problems, limit).Outcomes;

    /// <summary>One problem, with the time that the course allows for it.</summary>
    public Outcome Call(Problem problem) => Call(problem, course.Limits.For(problem.Steps));

    public string Finish()
    {
        if (child is null)
            return "";

        child.Allow(HousekeepingLimit);
        child.Input.Close();
        return child.WaitForEnd().Errors;
    }

    public void Dispose()
    {
        child?.Dispose();
        folder?.Dispose();
        (child, folder) = (null, null);
    }

    private static byte[] Request(List<object?[]> calls) =>
        Protocol.Frame(writer => writer.WriteList(calls, Protocol.WriteValues));

    private Fault? GetReadyFor(IReadOnlyList<Problem> problems)
    {
        if (child is null && Start() is { } failedStart)
            return failedStart;

        var isTimed = launch!.Core is not null;
        if (!isTimed && problems.Sum(problem => problem.Steps) <= StepsWorthTidying)
            return null;

        var tidying = new Turn(Request([]), HousekeepingLimit, sizeof(int), _ => { }, IsFollowedByAnother: true);
        return Exchange(tidying).Fault;
    }

    private Outcome OutcomeOf(Reply reply, Problem problem) =>
        reply.Kind == ReplyKind.Answer
            ? dialect.Read(reply.Results, problem)
            : Outcomes.Of(reply, course.Sandbox.Quota);

    private (Fault? Fault, TimeSpan Elapsed) Exchange(Turn turn)
    {
        child!.Allow(turn.Limit);
        try
        {
            var start = Stopwatch.GetTimestamp();
            var wasSent = turn.Request is null || TrySend(turn.Request);
            var reply = wasSent ? Protocol.Receive(child.Output, turn.MaxBytes) : null;
            var elapsed = Stopwatch.GetElapsedTime(start);
            if (reply is null)
                return (Ended(turn.Limit), elapsed);

            var keptLimits = turn.IsFollowedByAnother || child.Rest(pause: launch!.Core is not null);
            if (!keptLimits)
                return (Ended(turn.Limit), elapsed);

            PeakBytes = Math.Max(PeakBytes, child.PeakBytes);
            turn.Read(reply);
            return (null, elapsed);
        }
        catch (Exception error) when (error is InvalidDataException or IOException or FormatException)
        {
            const string Message = "It damaged the channel that carries its answers, or the memory of the runner.";
            child.Kill();
            return (Ended(turn.Limit) with { Verdict = Verdict.Crash, Message = Message }, TimeSpan.Zero);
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

    /// <summary>One frame to the runner, and one back.</summary>
    /// <param name="Request">Null where the runner speaks unasked.</param>
    private sealed record Turn(
        byte[]? Request,
        TimeSpan Limit,
        int MaxBytes,
        Action<BinaryReader> Read,
        bool IsFollowedByAnother = false
    );
}
