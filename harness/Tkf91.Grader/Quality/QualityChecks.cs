using Tkf91.Grader.Build;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Reports;

namespace Tkf91.Grader.Quality;

/// <summary>The sheet's "things to keep in mind": no compiler warnings, and nothing for valgrind to find.</summary>
internal static class QualityChecks
{
    private const int MostFindings = 20;

    /// <param name="entries">Those that passed. Running a wrong one again would only repeat its crash or hang.</param>
    public static (IReadOnlyList<QualityCheck> Checks, IReadOnlyList<Finding> Findings) Run(BuiltSubmission built, IReadOnlyList<string> entries, Course course)
    {
        List<(string Name, IReadOnlyList<Finding>? Findings, string WhyNot)> results = [("warnings", built.Warnings?.Select(ToFinding).ToList(), built.WhyNoWarnings)];
        if (built is NativeSubmission native)
        {
            var (findings, whyNot) = entries.Count > 0 ? Valgrind.Check(native, entries, course) : (null, "no entry passes");
            results.Add(("memory", findings, whyNot));
        }

        return (
            [.. results.Select(result => new QualityCheck(result.Name, result.Findings?.Count, result.Findings is null ? result.WhyNot : null))],
            [.. results.SelectMany(result => result.Findings?.Take(MostFindings) ?? [Finding.Note("not-checked", $"The check of {result.Name} did not run: {result.WhyNot}")])]);
    }

    private static Finding ToFinding(CompilerMessage warning) =>
        new("compiler-warning", null, SafeText.Shorten(warning.Text, 400)) { Severity = Severity.Warning, File = warning.File, Line = warning.Line };
}
