using Tkf91.Assignments.Classics;
using Tkf91.Classics.Mums;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using static Tkf91.Assignments.Genomes.WholeGenomeAlignment;
using static Tkf91.Assignments.Mums.MatchAssignment;

namespace Tkf91.Assignments.Genomes;

internal static class GenomeMistakes
{
    public static IEnumerable<KnownMistake> All =>
        [
            new(
                "chain-by-count",
                "Its chain has the most matches, as in the plain longest increasing subsequence. Weigh each match by "
                    + "its length: one long match can be worth more than several short ones.",
                HasMostMatches
            ),
            new(
                "gaps-left-open",
                "It pairs no letters outside the chain, and writes each gap as a deletion and an insertion. Align "
                    + "what lies between the matches.",
                (item, answer) => AllGaps(item, answer, gap => gap.Pairs == 0)
            ),
            new(
                "gaps-padded",
                "It pairs the letters of each gap from the left, and pads the shorter piece. Align the two pieces: a "
                    + "short gap by dynamic programming, and a long one on its own matches.",
                (item, answer) => AllGaps(item, answer, gap => gap.IsPadded)
            ),
        ];

    private static bool HasMostMatches(TestCase item, Values answer)
    {
        var (a, b, minLength) = InputOf(item.Problem);
        var longest = new List<(Mum Last, int Count)>();
        foreach (var match in MumFinder.Find(a, b, minLength))
        {
            var before = longest.Where(chain => chain.Last.EndA <= match.StartA && chain.Last.EndB <= match.StartB);
            longest.Add((match, 1 + MostOf(before)));
        }

        var given = MatchesIn(answer, Chain);
        return given.Length == MostOf(longest) && ChainFlaw(item.Problem, given) is null;

        static int MostOf(IEnumerable<(Mum, int Count)> chains) =>
            chains.Select(one => one.Count).DefaultIfEmpty().Max();
    }

    private static bool AllGaps(TestCase item, Values answer, Func<AlignedPiece, bool> test)
    {
        var chain = MatchesIn(answer, Chain);
        if (ChainFlaw(item.Problem, chain) is not null || RowFlaw(item.Problem, answer) is not null)
            return false;

        var rows = new AlignedPiece(answer.Text(AlignedA), answer.Text(AlignedB));
        return chain.All(rows.Contains) && rows.GapsOf(chain).All(test);
    }
}
