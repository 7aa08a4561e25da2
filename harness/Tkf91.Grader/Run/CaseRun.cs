using Tkf91.Grader.Hosting;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Run;

/// <summary>Puts one case to an entry: as one call, or as the assignment's series of them.</summary>
internal static class CaseRun
{
    /// <summary>Null if a series was broken off for lack of time.</summary>
    public static Outcome? Run(
        IEntrySession session,
        Assignment assignment,
        TestCase item,
        TimeSpan limit,
        Func<bool> hasTime
    )
    {
        if (assignment.Series is not { } series)
            return session.Call(item.Problem, limit);

        var calls = series.Calls(item.Problem);
        var answers = new List<Answer>();

        // The line starts alike for all calls, since crashes are told apart by what stands before a colon.
        string WhichCall(Outcome outcome, int batchSize) =>
            outcome is Fault { EndedProcess: true } && batchSize > 1
                ? $"Where: in calls {answers.Count + 1} to {answers.Count + batchSize} of {calls.Count}, "
                    + "which ran together."
                : $"Where: in call {answers.Count + 1} of {calls.Count}, with {series.Describe(calls[answers.Count])}.";

        // The first goes alone, so that an entry which always hangs or crashes is seen to do so in one call.
        foreach (var batch in calls.Skip(1).Chunk(series.Batch).Prepend([calls[0]]))
        {
            if (!hasTime())
                return null;

            // It ends at the first wrong answer, so that only right ones are kept, whose size is known.
            foreach (var outcome in session.CallEach(batch, limit))
            {
                if (outcome is not Answer answer || assignment.Judge(item, answer).Verdict != Verdict.Passed)
                    return outcome with { WhichCall = WhichCall(outcome, batch.Length) };

                answers.Add(answer);
            }

            if (series.IsSettled(item, answers))
                break;
        }

        return answers[0] with
        {
            Series = answers,
        };
    }
}
