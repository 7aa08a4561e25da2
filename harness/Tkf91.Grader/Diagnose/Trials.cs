using Tkf91.Grader.Courses;
using Tkf91.Grader.Hosting;
using Tkf91.Grader.Judge;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Run;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;
using Tkf91.Runner;

namespace Tkf91.Grader.Diagnose;

/// <summary>Further runs of an entry, to learn why it fails. Nothing that happens here changes a mark.</summary>
internal sealed class Trials(HostedCode code, string entry, Course course) : IDisposable
{
    // A guess that makes the entry hang must not use up the time for shrinking.
    private const int Impatience = 3;

    private readonly RunnerSession shared = code.Open(entry);

    public string Entry => entry;

    public TimeSpan ShrinkTime => TimeSpan.FromSeconds(course.Limits.ShrinkSeconds);

    public JudgedCase Run(TestCase item) =>
        AnswerJudge.Judge(
            item,
            shared.Call([item.Problem], course.Limits.For(item.Problem.Cells) / Impatience).Outcomes[0],
            course.Judging
        );

    /// <summary>Runs a case in a process of its own, where no print is held back.</summary>
    public (JudgedCase Judged, string Printed) Alone(TestCase item, TestCase? before = null)
    {
        using var session = code.Open(entry, variables: new() { [PrintStream.UnbufferedVariable] = "1" });
        Outcome Call(TestCase next) => session.Call([next.Problem], course.Limits.For(next.Problem.Cells)).Outcomes[0];
        if (before is not null)
            Call(before);

        var outcome = Call(item);
        return (AnswerJudge.Judge(item, outcome, course.Judging), (outcome as Fault)?.Printed ?? session.Finish());
    }

    /// <summary>
    /// The finding for a failed case, with the smallest input that could be found to fail the same way.
    /// </summary>
    public Finding Illustrate(string findingCode, string message, JudgedCase failure, Func<JudgedCase, bool> isSameWay)
    {
        var (shown, printed, remark) = (failure, (failure.Outcome as Fault)?.Printed, "");
        if (failure.Verdict.IsQuick())
        {
            bool StillFails(JudgedCase item) => item.Verdict == failure.Verdict && isSameWay(item);

            // The example must fail for the student too, who will run it in a new process.
            var small = Shrinker.Shrink(failure.Case, candidate => StillFails(Run(candidate)), ShrinkTime);
            var confirmed = new[] { small, failure.Case }
                .Distinct()
                .Select(item => Alone(item))
                .FirstOrDefault(run => StillFails(run.Judged));
            if (confirmed.Judged is null)
                remark = "\nRun again in a new process, the case did not fail this way.";
            else
                (shown, printed) = confirmed;
        }

        // The example itself says what a worse alignment loses.
        var detail = ((shown.Verdict == Verdict.Suboptimal ? "" : shown.Reason) + remark).Trim();
        return new(findingCode, entry, message)
        {
            Detail = detail.Length > 0 ? detail : null,
            Example = Example.Of(shown, entry, failure.Case, printed),
        };
    }

    public void Dispose() => shared.Dispose();
}
