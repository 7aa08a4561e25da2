using Tkf91.Grader.Build;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Quality;

/// <summary>Runs native entries under valgrind, for leaks and invalid accesses.</summary>
internal static class Valgrind
{
    public const string HowToInstall = "on Debian or Ubuntu: apt-get install valgrind";

    // The driver prints it once valgrind is up. Whatever goes wrong before that is ours.
    private const string StartedMark = "tkf91 driver: calling";

    // Padding lanes hold undefined values in honest vector code, so those are not reported.
    private static readonly string[] Options =
    [
        "--xml=yes",
        "--xml-fd=1",
        "--vgdb=no",
        "--leak-check=full",
        "--show-leak-kinds=definite",
        "--undef-value-errors=no",
        "--num-callers=30",
    ];

    /// <summary>The findings, or else why there was no check.</summary>
    public static (IReadOnlyList<Finding>? Findings, string WhyNot) Check(
        NativeSubmission native,
        IReadOnlyList<EntryResult> entries,
        Course course
    )
    {
        using var driver = new ValgrindDriver(native, entries, course);
        if (driver.Prepare(course.Assignment.SmallProblems) is { } whyNot)
            return (null, whyNot);

        var (ending, xml, errors) = driver.Run(Options);
        var findings = ValgrindReport.Findings(xml, native.Folder);
        if (findings.Count > 0 || ending is { Stop: Stop.Exited, ExitCode: 0 })
            return (findings, "");

        var what = ending.Describe(course.Limits.Build, driver.Quota);
        if (!errors.Contains(StartedMark))
        {
            var complaint = SafeText.Shorten(errors.Trim().Split('\n')[0], 200);
            return (null, $"valgrind {what}. {complaint}".TrimEnd('.', ' '));
        }

        // If this left the check out of the maximum, code with a leak could gain by stopping it.
        var message = $"Under valgrind the code {what}, so it could not be shown to be clean.";
        return ([new("memory-check-failed", null, message) { Severity = Severity.Warning }], "");
    }
}
