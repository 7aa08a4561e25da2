using Tkf91.Grader.Courses;
using Tkf91.Grader.Hosting;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Run;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Diagnose;

/// <summary>Further runs of an entry, to learn why it fails. Nothing that happens here changes a mark.</summary>
internal sealed class Trials(IEntryCode code, string entry, Course course) : IDisposable
{
    // A guess that makes the entry hang must not use up the time for shrinking.
    private const double ShareOfCaseLimit = 1.0 / 3;

    // After each of them the runner must start again.
    private const int MostDeaths = 4;

    private static readonly TimeSpan AskingBudget = TimeSpan.FromSeconds(10);

    private readonly IEntrySession shared = code.Open(entry);
    private TimeSpan spentAsking;
    private int deaths;
    private (JudgedCase Judged, string Printed)? lastAlone;

    public string Entry => entry;

    public Assignment Assignment => course.Assignment;

    /// <inheritdoc cref="Evidence.Ask"/>
    public List<JudgedCase> Ask(IEnumerable<Problem> problems)
    {
        var clock = new WorkClock();
        List<JudgedCase> answers = [];
        foreach (
            var problem in problems.TakeWhile(_ => deaths < MostDeaths && spentAsking + clock.Elapsed < AskingBudget)
        )
        {
            var judged = Run(Assignment.CaseOf("", problem));
            answers.Add(judged);
            if (judged.Outcome is Fault { EndedProcess: true })
                deaths = judged.Verdict.IsQuick ? deaths + 1 : MostDeaths;
        }

        spentAsking += clock.Elapsed;
        return answers;
    }

    /// <inheritdoc cref="Evidence.CallAnew"/>
    public IEnumerable<Outcome> CallAnew(IEnumerable<Problem> problems)
    {
        using var session = code.Open(entry);
        foreach (var problem in problems)
        {
            var outcome = session.Call(problem, course.Limits.For(problem.Steps) * ShareOfCaseLimit);
            yield return outcome;
            if (outcome is Fault { EndedProcess: true })
                yield break;
        }
    }

    /// <summary>Runs a case in a process of its own, where no print is held back.</summary>
    public (JudgedCase Judged, string Printed) Alone(TestCase item, TestCase? before = null)
    {
        using var session = code.Open(entry, Scrutiny.EveryPrint);
        if (before is not null)
            Put(session, before, LimitFor(before));

        var outcome = Put(session, item, LimitFor(item));
        var printed = (outcome as Fault)?.Printed ?? session.Finish();
        var run = (Assignment.Judged(item, outcome), printed);
        if (before is null)
            lastAlone = run;

        return run;
    }

    /// <summary>
    /// An exception with the lines that a debugger would show. Any other case is given back as it is.
    /// </summary>
    public JudgedCase WithExactLines(JudgedCase item)
    {
        if (Symptoms.Thrown(item) is not { } thrown)
            return item;

        using var session = code.Open(entry, Scrutiny.ExactLines);
        var again = Assignment.Judged(item.Case, Put(session, item.Case, LimitFor(item.Case) * ShareOfCaseLimit));
        return Symptoms.Thrown(again) == thrown ? item with { Reason = again.Reason } : item;
    }

    public TestCase Shrink(TestCase item, Func<TestCase, bool> stillFails) =>
        new Shrinker(Assignment, item, stillFails, TimeSpan.FromSeconds(course.Limits.ShrinkSeconds)).Shrink();

    /// <summary>
    /// The finding for a failed case, with the smallest input that could be found to fail the same way.
    /// </summary>
    public Finding Illustrate(Cause cause, JudgedCase failure)
    {
        var smallest = failure.Verdict.IsQuick ? SmallestAlone(cause, failure) : (failure, null);
        var (shown, printed) = smallest ?? (failure, null);
        var reason = shown.Verdict.IsShownByExample ? "" : WithExactLines(shown).Reason;
        var doubt = smallest is null ? "Run again in a new process, the case did not fail this way." : "";
        var detail = $"{reason}\n{doubt}".Trim();
        if (cause.Remarks is { } measure)
            shown = shown with { Remarks = shown.Remarks.With(measure(shown)) };

        return new(cause.Code, entry, cause.Message)
        {
            Rules = cause.Rules.Count > 0 ? cause.Rules : null,
            Detail = detail.Length > 0 ? detail : null,
            Example = shown.ToExample(Assignment, entry, failure.Case, printed),
        };
    }

    public void Dispose() => shared.Dispose();

    private TimeSpan LimitFor(TestCase item) => course.Limits.For(item.Problem.Steps);

    private JudgedCase Run(TestCase item) =>
        Assignment.Judged(item, Put(shared, item, LimitFor(item) * ShareOfCaseLimit));

    private Outcome Put(IEntrySession session, TestCase item, TimeSpan limit) =>
        CaseRun.Run(session, Assignment, item, limit, hasTime: () => true)!;

    /// <summary>
    /// An example must fail for the student too, who will run it in a new process. Null if none does.
    /// </summary>
    private (JudgedCase Judged, string? Printed)? SmallestAlone(Cause cause, JudgedCase failure)
    {
        bool FailsTheSameWay(JudgedCase item) => item.Verdict == failure.Verdict && cause.Shows(item);

        var small = Shrink(failure.Case, candidate => FailsTheSameWay(Run(candidate)));
        foreach (var candidate in new[] { small, failure.Case }.Distinct())
        {
            // The search for kept state has often just run the same case.
            var run = lastAlone is { } last && last.Judged.Case == candidate ? last : Alone(candidate);
            if (FailsTheSameWay(run.Judged))
                return run;
        }

        return null;
    }
}
