using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;

namespace Tkf91.Grader.Build;

/// <summary>
/// A legacy encoding can only be guessed, so a failed build says which guess was made for the files with errors.
/// </summary>
internal static class EncodingHints
{
    /// <summary>Runs a build, and adds the hint to its failure or to those of single entries.</summary>
    public static BuiltSubmission AddTo(Func<BuiltSubmission> build, List<SubmittedFile> files)
    {
        try
        {
            var built = build();
            var failures = built.Failures.ToDictionary(item => item.Key, item => WithHint(item.Value, files));
            return built with { Failures = failures };
        }
        catch (SubmissionException failure)
        {
            throw WithHint(failure, files);
        }
    }

    private static SubmissionException WithHint(SubmissionException failure, List<SubmittedFile> files)
    {
        var hints =
            from file in files
            where failure.Code == "build-failed" && failure.Detail?.Contains(file.Path) == true
            let encoding = TextFile.EncodingOf(file.Content).WebName
            where !encoding.StartsWith("utf-", StringComparison.Ordinal)
            select $" {file.Path} is not UTF-8, and was read as {encoding}; if that is wrong, save it as UTF-8.";
        return new(failure.Code, failure.Message + hints.FirstOrDefault(), failure.Detail);
    }
}
