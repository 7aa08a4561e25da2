namespace Tkf91.Grader.Run;

/// <summary>What became of one case.</summary>
internal enum Verdict
{
    Passed,
    Crash,
    Timeout,
    OutOfMemory,
    InvalidAlignment,
    Suboptimal,
    WrongScore,
    NotCanonical,

    /// <summary>Left out after too many hangs or crashes.</summary>
    NotRun,
}

/// <summary>What a call gave, before it is judged.</summary>
internal abstract record Outcome;

internal sealed record Answer(double LogScore, string? RowA, string? RowB) : Outcome;

/// <param name="EndedProcess">Whether the next case needs a new process.</param>
/// <param name="Printed">The end of what the submission printed.</param>
internal sealed record Fault(Verdict Verdict, string Message, bool EndedProcess = false, string? Printed = null) : Outcome;
