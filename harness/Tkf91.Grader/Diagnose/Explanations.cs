using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Diagnose;

/// <summary>
/// The mark is settled before its causes are sought, so a search that fails must not take the mark with it.
/// </summary>
internal static class Explanations
{
    /// <summary>What the search finds, or else one finding for each verdict among the cases.</summary>
    public static IReadOnlyList<Finding> OrVerdicts(
        Assignment assignment,
        string entry,
        IReadOnlyList<JudgedCase> cases,
        Func<IReadOnlyList<Finding>> search
    )
    {
        try
        {
            return search();
        }
        catch (Exception error)
        {
            var note = Finding.Note("not-diagnosed", "The search for the cause failed. That changes no points.");
            var byVerdict = cases.Where(item => !item.Passed).GroupBy(item => item.Verdict);
            return
            [
                .. byVerdict.Select(same => OfVerdict(assignment, entry, [.. same], cases.Count)),
                note with
                {
                    Entry = entry,
                    Detail = $"{error.Root().GetType().Name}: {error.Root().Message}",
                },
            ];
        }
    }

    private static Finding OfVerdict(Assignment assignment, string entry, List<JudgedCase> failures, int total)
    {
        var shortest = failures.MinBy(item => item.Case.Problem.Letters)!;
        var message = $"{shortest.Verdict.Headline} on {failures.Count} of {Spelling.Count(total, "case")}.";
        return new(shortest.Verdict.Code, entry, message)
        {
            Detail = shortest.Reason,
            Example = shortest.ToExample(assignment, entry),
        };
    }
}
