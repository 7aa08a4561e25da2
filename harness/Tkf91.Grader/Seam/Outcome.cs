using Tkf91.Grader.Common;
using Tkf91.Grader.Input;

namespace Tkf91.Grader.Seam;

/// <summary>What became of one case.</summary>
internal enum Verdict
{
    Passed,
    Crash,

    /// <summary>Out of CPU time.</summary>
    Timeout,

    /// <summary>Out of time on the clock: it slept or waited.</summary>
    WallTimeout,
    OutOfMemory,
    ProcessLimit,
    OutputLimit,
    DiskLimit,

    /// <summary>Native code wrote outside an output buffer, or left out its NUL.</summary>
    BadBuffer,

    /// <summary>A program's output holds no rows or no score.</summary>
    UnreadableOutput,
    InvalidAlignment,
    Suboptimal,
    WrongScore,
    NotCanonical,

    /// <summary>Left out after too many hangs or crashes.</summary>
    NotRun,
}

internal static class Verdicts
{
    /// <summary>The code of the finding. To a student, both ways to run out of time are one thing.</summary>
    public static string Code(this Verdict verdict) =>
        Spelling.Kebab(verdict == Verdict.WallTimeout ? Verdict.Timeout : verdict);

    /// <summary>Whether a case with this verdict can be run again without waiting for a limit.</summary>
    public static bool IsQuick(this Verdict verdict) =>
        verdict
            is not (
                Verdict.Timeout
                or Verdict.WallTimeout
                or Verdict.OutOfMemory
                or Verdict.ProcessLimit
                or Verdict.OutputLimit
                or Verdict.DiskLimit
                or Verdict.NotRun
            );
}

/// <summary>What a call gave, before it is judged.</summary>
internal abstract record Outcome;

/// <param name="ScoreSlack">How far the score may be off only because a program printed so few digits of it.</param>
internal sealed record Answer(double LogScore, string? RowA, string? RowB, double ScoreSlack = 0) : Outcome;

/// <param name="EndedProcess">Whether the next case needs a new process.</param>
/// <param name="Printed">The end of what the submission printed.</param>
internal sealed record Fault(Verdict Verdict, string Message, bool EndedProcess = false, string? Printed = null)
    : Outcome;
