using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Diagnose;

/// <summary>
/// Turns an entry's failed cases into one finding for each cause. The assignment's theory names what it can, and what
/// still fails after that is reported by its symptoms.
/// </summary>
internal sealed class Diagnosis
{
    // A mistake that needs more letters than this to show is not among the most basic.
    private const int FewLetters = 80;

    private readonly Trials trials;
    private readonly IReadOnlyList<JudgedCase> cases;
    private readonly List<JudgedCase> ran;
    private readonly Theory theory;

    public Diagnosis(Trials trials, IReadOnlyList<JudgedCase> cases)
    {
        this.trials = trials;
        this.cases = cases;
        ran = [.. cases.Where(item => item.Verdict != Verdict.NotRun)];
        theory = trials.Assignment.Diagnose(new(trials.Entry, ran, trials.Ask, trials.CallAnew));
    }

    public static Finding OfTimedFailure(Trials trials, JudgedCase failure)
    {
        const string Message = "The entry passes the suite, but failed on a new input while it was timed.";
        var place = Symptoms.Place(failure);
        return trials.Illustrate(new(failure.Verdict.Code, Message, item => Symptoms.Place(item) == place), failure);
    }

    /// <summary>
    /// The most basic first: what shows on short input before what needs a long one, and then no answer before a
    /// wrong one.
    /// </summary>
    public IReadOnlyList<Finding> Findings()
    {
        var failures = ran.Where(item => !item.Passed).SmallestFirst();
        var keptState = new KeptState(ran, trials, theory).Find();

        // Where answers depend on earlier calls, only a broken limit can be trusted to have a cause of its own.
        var atLimits = ran.FindAll(item => !theory.Remaining(item).IsQuick);
        var further = keptState is null ? FurtherCauses() : Symptoms.Of(atLimits, ran.Count, theory);
        List<Cause> causes = [.. theory.Causes, .. further];
        var findings =
            from cause in causes
            let first = failures.Find(item => cause.Shows(item))
            where first is not null
            orderby first.Problem.HasEmptyText || first.Problem.Letters > FewLetters, first.Outcome is Answer
            select trials.Illustrate(cause, first);
        return [.. new[] { keptState }.OfType<Finding>(), .. findings, .. NotRun(isOnlyFault: failures.Count == 0)];
    }

    /// <summary>Null if another mistake may have brought that verdict about.</summary>
    public Finding? OfWrongOverall(OverallResult result, IReadOnlyList<JudgedCase> itsCases)
    {
        if (theory.ExplainOverall(itsCases) is { } cause)
        {
            var example = cause.Shown?.ToExample(trials.Assignment, trials.Entry);
            return new(result.Name, trials.Entry, cause.Message)
            {
                Rules = cause.Rules,
                Detail = cause.Detail,
                Example = example,
            };
        }

        var isOnlyFault = cases.All(item => item.Passed);
        return isOnlyFault
            ? new(result.Name, trials.Entry, $"Each case passes, but the {result.Label()} is wrong.")
            : null;
    }

    private IEnumerable<Cause> FurtherCauses()
    {
        var unexplained = ran;
        foreach (var search in theory.Searches)
        {
            if (!unexplained.Exists(theory.StillFails) || search(unexplained) is not { } found)
                continue;

            var cause = found with { Shows = item => theory.StillFails(item) && found.Shows(item) };
            unexplained = unexplained.FindAll(item => !cause.Shows(item));
            yield return cause;
        }

        // Its example must be one of the cases that it counts, not one that a named cause explains.
        var explained = ran.Except(unexplained).Select(item => item.Problem).ToHashSet();
        foreach (var symptom in Symptoms.Of(unexplained, ran.Count, theory))
        {
            yield return symptom with
            {
                Shows = item => !explained.Contains(item.Problem) && symptom.Shows(item),
            };
        }
    }

    private IEnumerable<Finding> NotRun(bool isOnlyFault)
    {
        var skipped = cases.Where(item => item.Verdict == Verdict.NotRun).ToList();
        if (skipped.Count == 0)
            yield break;

        // With nothing else wrong, the entry ran out of time on the suite as a whole.
        var verdict = isOnlyFault ? Verdict.Timeout : Verdict.NotRun;
        yield return new(verdict.Code, trials.Entry, $"{Spelling.Count(skipped.Count, "case")} did not run.")
        {
            Severity = isOnlyFault ? Severity.Error : Severity.Note,
            Detail = $"{skipped[0].Case.Name}: {skipped[0].Reason}",
        };
    }
}
