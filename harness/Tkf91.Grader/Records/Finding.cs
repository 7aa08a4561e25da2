using Tkf91.Grader.Common;

namespace Tkf91.Grader.Records;

internal enum Severity
{
    /// <summary>The submission does not pass.</summary>
    Error,

    /// <summary>It passes, but this costs points.</summary>
    Warning,

    /// <summary>Worth knowing; costs nothing.</summary>
    Note,
}

/// <summary>One thing to tell the student.</summary>
/// <param name="Entry">Null where it concerns the whole submission.</param>
internal sealed record Finding(string Code, string? Entry, string Message)
{
    public Severity Severity { get; init; }

    /// <summary>Evidence, in lines that are shown as they are.</summary>
    public string? Detail { get; init; }

    /// <summary>The parts of a solution that it points to. Null if it names none.</summary>
    public IReadOnlyList<string>? Rules { get; init; }

    public Example? Example { get; init; }

    /// <summary>The place in the student's sources.</summary>
    public string? File { get; init; }

    public int? Line { get; init; }

    public static Finding FilesLeftOut(IReadOnlyList<string> paths)
    {
        if (paths is [var only])
            return Note("file-left-out", $"No entry needs {only}, so it was left out.");

        var note = Note(
            "file-left-out",
            $"No entry needs {paths[0]} and {paths.Count - 1} more, so they were left out."
        );
        return note with { Detail = SafeText.Excerpt(string.Join('\n', paths)) };
    }

    public static Finding Of(SubmissionException refusal) =>
        new(refusal.Code, null, refusal.Message)
        {
            Detail = refusal.Detail is null ? null : SafeText.Excerpt(refusal.Detail),
        };

    public static Finding Note(string code, string message) => new(code, null, message) { Severity = Severity.Note };
}
