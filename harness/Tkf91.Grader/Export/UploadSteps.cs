using Tkf91.Grader.Records;

namespace Tkf91.Grader.Export;

/// <summary>What the instructor does with the exported files, in the order that the platform needs.</summary>
internal static class UploadSteps
{
    /// <param name="sheet">The filled sheet, if there is one.</param>
    /// <param name="feedback">The zip, if the platform can take it.</param>
    public static IEnumerable<string> For(Platform platform, string? sheet, string? feedback)
    {
        if (platform == Platform.Moodle && sheet is not null)
            yield return $"First upload {sheet}, with 'Upload grading worksheet'.";
        if (platform == Platform.Moodle && feedback is not null)
        {
            var when = sheet is null ? "After any grading worksheet," : "Only then";
            yield return $"{when} upload {feedback}, with 'Upload multiple feedback files in a zip'.";
            yield return "In the other order Moodle skips the grades, since feedback marks each row as changed.";
        }

        if (platform == Platform.Canvas && sheet is not null)
            yield return $"First upload {sheet}, with 'Import' under Grades.";
        if (platform == Platform.Canvas && feedback is not null)
        {
            var start = sheet is null ? "Upload" : "Then upload";
            yield return $"{start} {feedback}, with 'Re-Upload Submissions' in the assignment.";
        }

        if (platform == Platform.Ilias && feedback is not null)
            yield return $"Upload {feedback} as the assignment's multi-feedback file, and enter the points by hand.";
    }
}
