using Tkf91.Assignments.Classics;
using Tkf91.Classics.Mums;
using Tkf91.Grader.Seam;
using static Tkf91.Assignments.Mums.MatchAssignment;

namespace Tkf91.Assignments.Mums;

/// <summary>Each changes one part of the definition, and so gives one exact set of matches.</summary>
internal static class MumMistakes
{
    private const string MustBeUnique = "A match's letters must occur exactly once in a, and exactly once in b.";

    private delegate bool Test(string word, string sequence, int start);

    public static IEnumerable<KnownMistake> All =>
        [
            Giving("not-unique", $"It lists every maximal match, whether or not it is repeated. {MustBeUnique}", item =>
                Maximal(item, Always, Always)
            ),
            Giving("unique-only-in-a", $"It lists matches that are repeated in b. {MustBeUnique}", item =>
                Maximal(item, IsUnique, Always)
            ),
            Giving("unique-only-in-b", $"It lists matches that are repeated in a. {MustBeUnique}", item =>
                Maximal(item, Always, IsUnique)
            ),
            Giving(
                "overlaps-not-counted",
                "It misses occurrences that overlap one another, as Python's str.count and a regular expression do. "
                    + "ACA occurs twice in ACACA, so it is not unique there.",
                item => Maximal(item, IsCountedOnce, IsCountedOnce)
            ),
            Giving(
                "not-left-maximal",
                "It also lists the ends of longer matches. A suffix tree shows only that a match cannot go on to the "
                    + "right, so check that the two letters before it differ.",
                UniqueEnds
            ),
            Giving("min-length-excluded", "It leaves out the matches of exactly minLength letters. They count.", item =>
                Right(item).Where(match => match.Length > InputOf(item.Problem).MinLength)
            ),
            Giving("counts-from-one", "Its positions count from 1, as MUMmer's do. Count them from 0.", item =>
                Right(item).Select(match => new Mum(match.StartA + 1, match.StartB + 1, match.Length))
            ),
        ];

    private static KnownMistake Giving(string code, string message, Func<TestCase, IEnumerable<Mum>> matches) =>
        new(code, message, (item, answer) =>
            MatchesIn(answer, UniqueMatches.Matches).ToHashSet().SetEquals(matches(item))
        );

    private static Mum[] Right(TestCase item) => MatchesIn(item.Golden, UniqueMatches.Matches);

    private static IEnumerable<Mum> Maximal(TestCase item, Test inA, Test inB)
    {
        var (a, b, minLength) = InputOf(item.Problem);
        for (var i = 0; i + minLength <= a.Length; i++)
        {
            var start = a.Substring(i, minLength);
            int Next(int from) => b.IndexOf(start, from, StringComparison.Ordinal);
            for (var j = Next(0); j >= 0; j = Next(j + 1))
            {
                if (i > 0 && j > 0 && a[i - 1] == b[j - 1])
                    continue;

                var word = a.Substring(i, a.AsSpan(i).CommonPrefixLength(b.AsSpan(j)));
                if (inA(word, a, i) && inB(word, b, j))
                    yield return new(i, j, word.Length);
            }
        }
    }

    private static IEnumerable<Mum> UniqueEnds(TestCase item)
    {
        var (a, b, minLength) = InputOf(item.Problem);
        return from match in Right(item)
            from cut in Enumerable.Range(0, match.Length - minLength + 1)
            let end = new Mum(match.StartA + cut, match.StartB + cut, match.Length - cut)
            let word = a.Substring(end.StartA, end.Length)
            where IsUnique(word, a, end.StartA) && IsUnique(word, b, end.StartB)
            select end;
    }

    private static bool Always(string word, string sequence, int start) => true;

    private static bool IsUnique(string word, string sequence, int start) =>
        MatchFlaws.OtherStart(word, sequence, start) is null;

    private static bool IsCountedOnce(string word, string sequence, int start) => sequence.AsSpan().Count(word) == 1;
}
