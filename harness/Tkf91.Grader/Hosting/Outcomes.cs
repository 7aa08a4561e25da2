using Tkf91.Grader.Common;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Grader.Hosting;

/// <summary>Says in a student's terms why a call gave no answer.</summary>
internal static class Outcomes
{
    /// <summary>Starts the message about an exception, which goes on with its type and a colon.</summary>
    public const string Threw = "It threw ";

    // When the runtime prints a stack, it ends with the runner's frames and those of its call.
    private static readonly string[] OwnFrames =
    [
        "at Tkf91.Runner.",
        "at System.Reflection.MethodInvoker",
        "at System.RuntimeMethodHandle.InvokeMethod",
        "at DynamicClass.InvokeStub_",
    ];

    /// <summary>For a runner that replied, but not with an answer.</summary>
    public static Fault Of(Reply reply, Quota quota)
    {
        if (reply.Kind == ReplyKind.Exited)
        {
            var stop = reply.ExitCode == Ending.FileTooLarge ? Stop.Disk : Stop.Exited;
            return Of(new Ending(stop, reply.ExitCode), reply.Message, default, quota) with { EndedProcess = false };
        }

        return reply.Kind switch
        {
            ReplyKind.OutOfMemory => new(Verdict.OutOfMemory, Threw + reply.Message),
            ReplyKind.BadBuffer => new(Verdict.BadBuffer, reply.Message),
            _ => new(Verdict.Crash, Threw + reply.Message),
        };
    }

    /// <summary>For a process that ended.</summary>
    public static Fault Of(Ending ending, string printed, TimeSpan limit, Quota quota)
    {
        var verdict = ending.Stop switch
        {
            Stop.CpuTime => Verdict.Timeout,
            Stop.WallTime => Verdict.WallTimeout,
            Stop.Memory => Verdict.OutOfMemory,
            Stop.Tasks => Verdict.ProcessLimit,
            Stop.Output => Verdict.OutputLimit,
            Stop.Disk => Verdict.DiskLimit,
            _ when printed.Contains("Out of memory.") || printed.Contains("std::bad_alloc") => Verdict.OutOfMemory,
            _ => Verdict.Crash,
        };
        var hasOverflowed = printed.Contains("Stack overflow.") || CrashPlaces.IsStackOverflow(printed);
        var instead = ending.Stop == Stop.Exited ? " instead of answering" : "";
        var message =
            verdict == Verdict.Crash && hasOverflowed
                ? "It overflowed the stack."
                : $"It {ending.Describe(limit, quota)}{instead}.";
        return new(verdict, message, EndedProcess: true, Excerpt(CrashPlaces.WithoutReport(printed)));
    }

    /// <summary>Null if the submission itself printed nothing.</summary>
    private static string? Excerpt(string printed)
    {
        var own = string.Join('\n', printed.Split('\n').Where(line => !IsOwnFrame(line.TrimStart()))).Trim();
        return own.Length > 0 ? SafeText.Excerpt(own) : null;
    }

    private static bool IsOwnFrame(string line) =>
        OwnFrames.Any(frame => line.StartsWith(frame, StringComparison.Ordinal));
}
