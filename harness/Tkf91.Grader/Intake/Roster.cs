using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Intake;

/// <summary>The submissions of a class.</summary>
/// <param name="Platform">Null for a plain folder or archive.</param>
/// <param name="Strays">Documents in a download that belong to no student.</param>
internal sealed record Roster(IReadOnlyList<Submission> Submissions, Platform? Platform, IReadOnlyList<string> Strays)
{
    /// <summary>Tells the instructor how the class was read.</summary>
    /// <param name="source">Its path, as it was given.</param>
    public IEnumerable<string> Announcement(string source)
    {
        if (Platform is { } platform)
        {
            var count = Spelling.Count(Submissions.Count, "submission");
            yield return $"{source} is read as a download from {platform.Title()}, with {count}.";
        }

        foreach (var stray in Strays)
            yield return $"{stray} belongs to no student, and is not graded.";
    }
}
