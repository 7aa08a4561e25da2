using Bogus;
using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Searches;
using Tkf91.Classics.Consensus;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Consensus;

/// <summary>Families whose optimum is proved, beats each of them, and is reached reliably by the method.</summary>
internal static class ConsensusCases
{
    // Each tie doubles the votes that must be tried.
    private const int MostVotes = 300;

    public static IEnumerable<CaseKind> Kinds(Screening screen) =>
        [
            new("replacements", "Five sequences of one length, which differ by replaced letters.", Share: 2, random =>
                Families(random, screen, 3, needsSearch: false, () => Relatives(random, 5, random.Int(8, 12), gaps: 0))
            ),
            new("gaps", "Sequences with gaps, for which a vote at each position is not optimal.", Share: 4, random =>
                Families(random, screen, 4, needsSearch: true, () =>
                    Relatives(random, 5, random.Int(9, 13), gaps: 0.08)
                )
            ),
            new("long", "Sequences too long for a model that does not learn.", Share: 2, random =>
                Families(random, screen, 1, needsSearch: true, () => Relatives(random, 5, length: 26, gaps: 0.025))
            ),
            new("empty", "One of the sequences is empty.", Share: 1, random =>
                Families(random, screen, 2, needsSearch: false, () =>
                    [.. random.Shuffle([.. Relatives(random, 5, 8, 0), ""])]
                )
            )
            {
                IsMinor = true,
            },
        ];

    private static string[] Relatives(Randomizer random, int count, int length, double gaps)
    {
        var ancestor = random.Letters(length);
        return [.. Enumerable.Range(0, count).Select(_ => random.Mutated(ancestor, replaced: 1.5 / length, gaps))];
    }

    private static IEnumerable<(string, Values)> Families(
        Randomizer random,
        Screening screen,
        int count,
        bool needsSearch,
        Func<string[]> make
    )
    {
        bool Fits(string[] sequences)
        {
            if ((needsSearch ? Votes(sequences) : []) is not { } votes)
                return false;
            if (new ExhaustiveConsensus(sequences).Best() is not { } best)
                return false;

            var cost = new SummedDistance(sequences);
            var least = cost.Of(best);
            var shortcuts = sequences.Concat(votes);
            return shortcuts.All(shortcut => cost.Of(shortcut) > least)
                && screen(random, seed =>
                    ConsensusFinder.PlainRun(sequences, seed, ConsensusSearch.Settings).BestScore == least
                );
        }

        return CaseKind.Numbered("family", count, () =>
            new()
            {
                [ConsensusSearch.Sequences] = Enumerable.InfiniteSequence(0, 0).Select(_ => make()).First(Fits),
                [Seeds.Key] = random.Int(0, 999_999),
            }
        );
    }

    /// <summary>The most frequent letters at each length, however ties are broken. Null if there are many.</summary>
    private static List<string>? Votes(string[] sequences)
    {
        List<string> votes = [];
        List<string> prefixes = [""];
        for (var position = 0; position < sequences.Max(one => one.Length); position++)
        {
            var counts = sequences.Where(one => position < one.Length).CountBy(one => one[position]).ToList();
            var winners = counts.Where(count => count.Value == counts.Max(other => other.Value)).ToList();
            prefixes = [.. prefixes.SelectMany(prefix => winners.Select(winner => prefix + winner.Key))];
            votes.AddRange(prefixes);
            if (votes.Count > MostVotes)
                return null;
        }

        return votes;
    }
}
