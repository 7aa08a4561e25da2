namespace Tkf91.Grader.Records;

internal enum Platform
{
    Moodle,
    Canvas,
    Ilias,
}

/// <summary>Whose a submission is, on the platform that it came from.</summary>
/// <param name="Id">Null for a team on ILIAS, and for one on Moodle that has none.</param>
/// <param name="FeedbackPrefix">What stands before the name of one of its files in the download.</param>
internal sealed record Origin(Platform Platform, string? Id, string Name, bool Late, string FeedbackPrefix)
{
    /// <summary>On Canvas, the student's file under whose name they will be shown the feedback.</summary>
    public string? File { get; init; }

    /// <summary>On ILIAS, the folders of a team's members.</summary>
    public IReadOnlyList<string>? Members { get; init; }
}
