using Tkf91.Assignments.Classics;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Blast;

/// <summary>Most are a change to the rules, under which the entry's segments would pass.</summary>
internal static class BlastMistakes
{
    private const int Endless = 1_000_000;

    public static IEnumerable<KnownMistake> All =>
        [
            new(
                "slide-sensitivity",
                "It divides the matches that exist by those that it detected, as the lecture's slide has it. The slide "
                    + "has the ratio upside down: the sensitivity is detected / existing, and is at most 1.",
                IsInverted
            ),
            Under(
                "exact-words-only",
                "It seeds only on words that are equal. For proteins, list every word that scores at least the "
                    + "threshold against a word of the query.",
                search => search with { Hits = [.. search.Hits.Where(search.IsExact)] }
            ),
            Under(
                "threshold-excluded",
                "It leaves out the neighbourhood words that score exactly the threshold. They count.",
                search => search with { Hits = [.. search.Hits.Where(hit => IsAboveThreshold(hit, search))] }
            ),
            Under(
                "one-position-a-word",
                "It keeps one position in the query for each word. A word can hit several, so keep a list.",
                search => OnePosition(search, hits => hits.MinBy(hit => hit.InQuery)),
                search => OnePosition(search, hits => hits.MaxBy(hit => hit.InQuery))
            ),
            Under("min-score-excluded", "It leaves out the segments that score exactly minScore. They count.", search =>
                search with
                {
                    Settings = search.Settings with { MinScore = search.Settings.MinScore + 1 },
                }
            ),
            Under(
                "no-drop-off",
                "Its extensions go on through drops that should end them. Stop once the score is more than dropOff "
                    + "below the best so far.",
                search => search with { Settings = search.Settings with { DropOff = Endless } }
            ),
            Under(
                "stops-at-first-loss",
                "It ends an extension at the first column that lowers the score. Go on until the score is more than "
                    + "dropOff below the best so far.",
                search => search with { Settings = search.Settings with { DropOff = 0 } }
            ),
            Under(
                "extends-only-right",
                "It extends each hit only to the right. Extend it to the left as well.",
                search => search with { ExtendsLeft = false }
            ),
        ];

    private static KnownMistake Under(string code, string message, params Func<SearchCase, SearchCase>[] changes)
    {
        bool Fits(TestCase item, Values answer)
        {
            var search = new SearchCase(item.Problem);
            return changes.Any(change => new SegmentJudge(change(search)).FlawIn(answer) is null);
        }

        return new(code, message, Fits);
    }

    private static bool IsInverted(TestCase item, Values answer)
    {
        // With nothing to detect the slide divides by 0, and people get round that in many ways.
        if (DatabaseSearch.Detected(item.Golden) == 0)
            return true;

        var detected = DatabaseSearch.Detected(answer);
        double existing = item.Problem.Input.Integer(SearchLine.Existing);
        return detected > 0 && answer.Number(DatabaseSearch.Sensitivity).IsNear(existing / detected);
    }

    private static bool IsAboveThreshold(Hit hit, SearchCase search) =>
        !search.Settings.IsProtein || search.Score(hit.Diagonal, search.WordOf(hit)) > search.Settings.Threshold;

    private static SearchCase OnePosition(SearchCase search, Func<IEnumerable<Hit>, Hit> choose) =>
        search with
        {
            Hits = [.. search.Hits.GroupBy(hit => (hit.Record, hit.InRecord)).Select(choose)],
        };
}
