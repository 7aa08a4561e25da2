using Tkf91.Grader.Records;

namespace Tkf91.Grader.Tests;

/// <summary>
/// Each known mistake gets its own finding and no other. The subclasses let the two solutions run side by side.
/// </summary>
public abstract class DiagnosisTests
{
    public static TheoryData<string> Names => [.. KnownMistakes.All.Keys];

    [SkippableTheory]
    [MemberData(nameof(Names))]
    public void It_is_named_and_shown_on_a_small_input(string name)
    {
        var mistake = KnownMistakes.All[name];
        if (mistake.Code == "vector-remainder")
            Needs.Avx();

        var report = With(mistake)
            .Examine(mistake.IsShort ? Graded.FullyShrinkingCourse : Graded.BrieflyShrinkingCourse);

        Assert.Equal([mistake.Code], report.Errors().Select(finding => finding.Code));
        Assert.Contains(mistake.Says, report.Errors()[0].Message);
        Assert.Equal(Status.Failed, report.Status);
        var example = report.Errors()[0].Example;
        Assert.NotEqual(example.Expected, example.Actual);
        Assert.InRange(example.Input.Text("a").Length + example.Input.Text("b").Length, 1, mistake.IsShort ? 12 : 2000);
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
