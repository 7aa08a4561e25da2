using System.Diagnostics;
using System.Text;
using Tkf91.Grader.Build;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Flow;
using Tkf91.Grader.Hosting;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Judge;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Runner;

namespace Tkf91.Grader.Benchmarks.Mutation;

/// <summary>Builds, runs and diagnoses mutants as a check does, in contained processes.</summary>
internal sealed class Examiner(Course course)
{
    /// <summary>Null if the mutant does not compile, or passes.</summary>
    public Trial? Examine(Mutant mutant)
    {
        using var folder = new ScratchFolder();
        if (Build(mutant, folder) is not { } code)
            return null;

        var judge = new EntryJudge(code, EntryNames.Scalar, course);
        var groups = judge.Run(course.Suite);
        var overall = judge.JudgeOverall(groups, fresh: []);
        if (judge.Result(groups, overall).Status == EntryStatus.Passed)
            return null;

        var clock = Stopwatch.StartNew();
        var exam = new AnswerExam(code, EntryNames.Scalar, course);
        var (_, findings) = exam.Explain(groups.AllCases(), overall, judge.OverallCases(groups));
        return new(mutant, findings, clock.Elapsed);
    }

    private HostedCode? Build(Mutant mutant, ScratchFolder folder)
    {
        var file = new SubmittedFile(mutant.Solution.File, Encoding.UTF8.GetBytes(mutant.Source));
        try
        {
            return new Builder([file], folder, course).Build(keepsRunner: true).Built.Code;
        }
        catch (SubmissionException)
        {
            return null;
        }
    }
}
