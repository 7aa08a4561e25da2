using Tkf91.Grader.Build;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Quality;

/// <summary>The sheet's "things to keep in mind": no compiler warnings, and nothing for valgrind to find.</summary>
internal static class QualityChecks
{
    private const int MostFindings = 20;

    /// <param name="entries">Those that qualify. Running a wrong one again would only repeat its crash or hang.</param>
    public static (IReadOnlyList<QualityCheck> Checks, IReadOnlyList<Finding> Findings) Run(
        BuiltSubmission built,
        IReadOnlyList<EntryResult> entries,
        Course course
    )
    {
        List<Result> results = [Warnings(built)];
        if (built is NativeSubmission native)
            results.Add(Memory(native, entries, course));
        return ([.. results.Select(result => result.Check)], [.. results.SelectMany(result => result.Findings)]);
    }

    private static Result Warnings(BuiltSubmission built)
    {
        var result = Result.Of("warnings", built.Warnings?.Select(ToFinding).ToList(), built.WhyNoWarnings);
        return result with { Check = result.Check with { LacksSources = !built.IsFromSources } };
    }

    private static Result Memory(NativeSubmission native, IReadOnlyList<EntryResult> entries, Course course)
    {
        if (entries.Count == 0)
            return Result.Of("memory", findings: null, "no entry passes");

        var (findings, whyNot) = Valgrind.Check(native, entries, course);
        return Result.Of("memory", findings, whyNot);
    }

    private static Finding ToFinding(CompilerMessage warning) =>
        new("compiler-warning", null, SafeText.Shorten(warning.Text, 400))
        {
            Severity = Severity.Warning,
            File = warning.File,
            Line = warning.Line,
        };

    private sealed record Result(QualityCheck Check, IEnumerable<Finding> Findings)
    {
        /// <param name="findings">Null if the check did not run.</param>
        public static Result Of(string name, IReadOnlyList<Finding>? findings, string whyNot)
        {
            if (findings is not null)
                return new(new QualityCheck(name, findings.Count, null), findings.Take(MostFindings));

            var note = Finding.Note("not-checked", $"The check of {name} did not run: {whyNot}");
            return new(new QualityCheck(name, null, whyNot), [note]);
        }
    }
}
