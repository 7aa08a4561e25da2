using Tkf91.Grader.Build;
using Tkf91.Grader.Intake;

namespace Tkf91.Grader.Tests;

/// <summary>What intake makes of submissions, as text to compare.</summary>
internal static class Rosters
{
    public static Unwrapped Unwrap(Submission submission) => Unwrapping.Read(submission, Builder.IsCode);

    public static string Describe(Roster roster) => string.Join(" | ", roster.Submissions.Select(Describe));

    /// <summary>One of several versions is followed by the path of the first.</summary>
    public static string Paths(Unwrapped unwrapped) =>
        string.Join(
            ' ',
            unwrapped
                .Files.Where(file => !file.IsFolder)
                .Select(file => file.VersionOf is null ? file.Path : $"{file.Path}={file.VersionOf}")
        );

    private static string Describe(Submission submission)
    {
        try
        {
            return $"{submission.Name}: {Paths(Unwrap(submission))}";
        }
        catch (SubmissionException refusal)
        {
            return $"{submission.Name}: {refusal.Code}";
        }
    }
}
