using Tkf91.Grader.Courses;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Tests;

/// <summary>
/// Each known mistake gets its own finding and no other. The subclasses let the two solutions run side by side.
/// </summary>
public abstract class DiagnosisTests
{
    public static TheoryData<string> Names => [.. KnownMistakes.All.Keys];

    // Shrinking ends by itself long before this, so a busy machine does not change the example.
    internal static Course Patient { get; } =
        Graded.DefaultCourse with
        {
            Limits = Graded.DefaultCourse.Limits with { ShrinkSeconds = 60 },
        };

    internal static Course Hasty { get; } =
        Graded.DefaultCourse with
        {
            Limits = Graded.DefaultCourse.Limits with { ShrinkSeconds = 0.2 },
        };

    [SkippableTheory]
    [MemberData(nameof(Names))]
    public void It_is_named_and_shown_on_a_small_input(string name)
    {
        var mistake = KnownMistakes.All[name];
        if (mistake.Code == "vector-remainder")
            Needs.Avx();

        var report = With(mistake).GradeCompiled(mistake.IsShort ? Patient : Hasty);

        Assert.Equal([mistake.Code], report.Errors().Select(finding => finding.Code));
        Assert.Contains(mistake.Says, report.Errors()[0].Message);
        Assert.Equal(Status.Failed, report.Status);
        var example = report.Errors()[0].Example;
        Assert.NotEqual(example.Expected, example.Actual);
        Assert.InRange(example.A.Length + example.B.Length, 1, mistake.IsShort ? 12 : 2000);
    }

    private protected abstract Sources With(KnownMistake mistake);

    public class InThreeMatrices : DiagnosisTests
    {
        private protected override Sources With(KnownMistake mistake) => Sources.Plain.Edit(mistake.InThreeMatrices);
    }

    public class InOneRow : DiagnosisTests
    {
        private protected override Sources With(KnownMistake mistake) =>
            CorrectSolutionTests.RowByRow.Edit(mistake.InOneRow);
    }
}
