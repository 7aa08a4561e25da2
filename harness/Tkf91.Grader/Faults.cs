namespace Tkf91.Grader;

/// <summary>Bad usage or input. The message names the file, the place and the fix.</summary>
internal sealed class InputException(string message) : Exception(message);

/// <summary>Our own fault, or the machine's. It never costs a student points.</summary>
internal sealed class HarnessException(string message) : Exception(message);

/// <summary>A submission that cannot be read or built, through no fault of ours.</summary>
internal sealed class SubmissionException(string code, string message, string? detail = null) : Exception(message)
{
    public string Code { get; } = code;

    public string? Detail { get; } = detail;

    public static SubmissionException Ambiguous(string what, IEnumerable<string> paths) =>
        new("ambiguous-files", $"{what}, and it is unclear which is meant. Hand in one.", string.Join('\n', paths));
}

internal static class Faults
{
    /// <summary>
    /// The first cause of all. <see cref="Exception.GetBaseException"/> stops short where two threads fail at once.
    /// </summary>
    public static Exception Root(this Exception error) => error.InnerException?.Root() ?? error;
}
