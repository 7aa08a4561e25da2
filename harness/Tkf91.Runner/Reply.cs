namespace Tkf91.Runner;

internal enum ReplyKind : byte
{
    Answer,
    Exception,
    OutOfMemory,
    BadBuffer,

    /// <summary>A program failed.</summary>
    Exited,
}

/// <summary>What came of one call.</summary>
/// <param name="Results">Of an answer, in the order of the contract.</param>
/// <param name="Message">What went wrong, if it is no answer.</param>
internal sealed record Reply(ReplyKind Kind, object?[] Results, string Message = "", int ExitCode = 0)
{
    public static Reply Answer(object?[] results) => new(ReplyKind.Answer, results);

    public static Reply Failure(ReplyKind kind, string message) => new(kind, [], message);
}

/// <summary>Calls an entry with arguments in the order of the contract.</summary>
internal delegate Reply EntryCall(object?[] arguments);
