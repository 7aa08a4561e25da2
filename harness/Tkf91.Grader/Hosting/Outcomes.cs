using Tkf91.Grader.Common;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Grader.Hosting;

/// <summary>Says in a student's terms what a runner replied, or why it did not.</summary>
internal static class Outcomes
{
    private const double MostScoreSlack = 0.5;

    /// <param name="isProgram">Only a program prints its score, and so only it is allowed slack for that.</param>
    public static Outcome Of(Reply reply, bool isProgram, Quota quota) =>
        reply.Kind switch
        {
            ReplyKind.Answer => new Answer(
                reply.LogScore,
                reply.RowA,
                reply.RowB,
                isProgram ? Math.Min(reply.ScoreSlack, MostScoreSlack) : 0
            ),
            ReplyKind.OutOfMemory => new Fault(Verdict.OutOfMemory, $"It threw {reply.Message}"),
            ReplyKind.BadBuffer => new Fault(Verdict.BadBuffer, $"{reply.Message}"),
            ReplyKind.Unreadable when $"{reply.Message}\n".Split('\n', 2) is [var complaint, var output] => new Fault(
                Verdict.UnreadableOutput,
                complaint,
                Printed: Excerpt(output)
            ),
            ReplyKind.Exited => Of(
                new Ending(reply.LogScore == Ending.FileTooLarge ? Stop.Disk : Stop.Exited, (int)reply.LogScore),
                $"{reply.Message}",
                default,
                quota
            ) with
            {
                EndedProcess = false,
            },
            _ => new Fault(Verdict.Crash, $"It threw {reply.Message}"),
        };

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
            _ => printed.Contains("Out of memory.") || printed.Contains("std::bad_alloc")
                ? Verdict.OutOfMemory
                : Verdict.Crash,
        };
        var hasOverflowed = printed.Contains("Stack overflow.") || CrashPlaces.IsStackOverflow(printed);
        var message =
            verdict == Verdict.Crash && hasOverflowed
                ? "It overflowed the stack."
                : $"It {ending.Describe(limit, quota)}{(ending.Stop == Stop.Exited ? " instead of answering" : "")}.";
        return new(verdict, message, EndedProcess: true, Excerpt(CrashPlaces.WithoutReport(printed)));
    }

    // When the runtime prints a stack, it ends with the runner's own frames.
    private static string? Excerpt(string printed) =>
        string.Join(
                '\n',
                printed
                    .Split('\n')
                    .Where(line => !line.TrimStart().StartsWith("at Tkf91.Runner.", StringComparison.Ordinal))
            )
            .Trim()
            is [_, ..] own
            ? SafeText.Excerpt(own)
            : null;
}
