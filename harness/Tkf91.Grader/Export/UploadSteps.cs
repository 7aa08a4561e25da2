using Tkf91.Grader.Records;

namespace Tkf91.Grader.Export;

/// <summary>What the instructor does with the exported files, in the order that the platform needs.</summary>
internal static class UploadSteps
{
    /// <param name="sheet">The filled sheet, if there is one.</param>
    /// <param name="feedback">The zip, if the platform can take it.</param>
    public static IEnumerable<string> For(Platform platform, string? sheet, string? feedback) =>
        platform switch
        {
            Platform.Moodle => ForMoodle(sheet, feedback),
            Platform.Canvas => ForCanvas(sheet, feedback),
            _ => ForIlias(feedback),
        };

    private static IEnumerable<string> ForMoodle(string? sheet, string? feedback)
    {
        if (sheet is not null)
            yield return $"First upload {sheet}, with 'Upload grading worksheet'.";
        if (feedback is not null)
        {
            var when = sheet is null ? "After any grading worksheet," : "Only then";
            yield return $"{when} upload {feedback}, with 'Upload multiple feedback files in a zip'.";
            yield return "In the other order Moodle skips the grades, since feedback marks each row as changed.";
        }
    }

    private static IEnumerable<string> ForCanvas(string? sheet, string? feedback)
    {
        if (sheet is not null)
            yield return $"First upload {sheet}, with 'Import' under Grades.";
        if (feedback is not null)
        {
            var start = sheet is null ? "Upload" : "Then upload";
            yield return $"{start} {feedback}, with 'Re-Upload Submissions' in the assignment.";
        }
    }

    private static IEnumerable<string> ForIlias(string? feedback)
    {
        if (feedback is not null)
            yield return $"Upload {feedback} as the assignment's multi-feedback file, and enter the points by hand.";
    }
}
