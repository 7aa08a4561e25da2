using Bogus;
using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Searches;
using Tkf91.Classics.Chance;
using Tkf91.Classics.CrossEntropy;
using Tkf91.Classics.Edits;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.CrossEntropy;

internal static class PathCases
{
    private const int DiagonalCost = 2;

    // The updates come first, since a search that fails takes all its seeds and may use up the entry's time.
    public static IEnumerable<CaseKind> Kinds(Screening screen) =>
        [
            new("update", "One update on given paths from the corner.", Share: 4, random =>
                Updates(random, anywhere: false)
            ),
            new("starts", "Paths that start anywhere on the border: updates, and one search.", Share: 2, random =>
                [.. Updates(random, anywhere: true), .. Searches(random, screen, "overhang", 1, Overhanging)]
            ),
            new("empty", "Searches in which a sequence is empty.", Share: 1, Empties) { IsMinor = true },
            new("search", "Searches for the edit distance of 10 to 30 letters.", Share: 3, random =>
                [
                    .. Searches(random, screen, "short", 3, _ => Related(random, random.Int(10, 14), diagonalCost: 0)),
                    .. Searches(random, screen, "long", 1, _ => Related(random, length: 30, diagonalCost: 0)),
                ]
            ),
            new("whole-path", "Searches in which each diagonal costs 2, so that the fewest edits lose.", 3, random =>
                [
                    .. Searches(random, screen, "fewer-diagonals", 2, Straighter),
                    .. Searches(random, screen, "detour", 1, Detour),
                ]
            ),
        ];

    private static Values Line(Randomizer random, PathProblem task) =>
        task.Line.With(new() { [Seeds.Key] = random.Int(0, 999_999) });

    private static PathProblem First(Func<PathProblem> make, Func<PathProblem, bool> fits) =>
        Enumerable.InfiniteSequence(0, 0).Select(_ => make()).First(fits);

    // The last of the elite ties with the next path, or stands alone, so that a rank that is one off shows.
    private static IEnumerable<(string, Values)> Updates(Randomizer random, bool anywhere)
    {
        Values Update(bool isTied)
        {
            bool Fits(PathProblem task)
            {
                var costs = task.Paths.Select(task.CostOf).Order().ToList();
                var last = costs.Count / 10 - 1;
                return costs[last - 1] < costs[last] && isTied == (costs[last] == costs[last + 1]);
            }

            return Line(random, First(() => Sampled(random, anywhere), Fits));
        }

        return
        [
            .. CaseKind.Numbered("tied", 4, () => Update(true)),
            .. CaseKind.Numbered("alone", 2, () => Update(false)),
        ];
    }

    private static PathProblem Sampled(Randomizer random, bool anywhere)
    {
        var lengths = random.ArrayElements([3, 4, 5], 2);
        var model = new PathModel(lengths[0], lengths[1], anywhere);
        var draws = new SplitMix(random.Int());
        var paths = Enumerable.Range(0, random.Int(20, 39)).Select(_ => model.Draw(draws).Steps);
        return new(random.Letters(lengths[0]), random.Letters(lengths[1]), 0, anywhere, [.. paths]);
    }

    private static IEnumerable<(string, Values)> Empties(Randomizer random)
    {
        Values Search(int n, int m) => Line(random, new(random.Letters(n), random.Letters(m), 0, false, []));
        return [("first", Search(0, random.Int(2, 9))), ("second", Search(random.Int(2, 9), 0))];
    }

    private static IEnumerable<(string, Values)> Searches(
        Randomizer random,
        Screening screen,
        string name,
        int count,
        Func<Randomizer, PathProblem> make
    )
    {
        bool IsReliable(PathProblem task)
        {
            var least = task.CostOf(PathSearch.Optimal(task));
            return screen(random, seed =>
                CrossEntropyAligner.Align(task.A, task.B, task.Score, seed, task.Anywhere, task.Settings).Score == least
            );
        }

        return CaseKind.Numbered(name, count, () => Line(random, First(() => make(random), IsReliable)));
    }

    /// <summary>A pair for which it is not enough to put all gaps at one end.</summary>
    private static PathProblem Related(Randomizer random, int length, int diagonalCost)
    {
        PathProblem Pair()
        {
            var a = random.Letters(length);
            return new(a, random.Mutated(a, replaced: 0.15, gaps: 0.2), diagonalCost, Anywhere: false, []);
        }

        return First(Pair, task =>
        {
            var longer = Math.Max(task.A.Length, task.B.Length);
            var flushLeft = Mismatches(task.A.PadRight(longer), task.B.PadRight(longer));
            var flushRight = Mismatches(task.A.PadLeft(longer), task.B.PadLeft(longer));
            return EditDistance.Of(task.A, task.B) < Math.Min(flushLeft, flushRight);
        });
    }

    private static PathProblem Overhanging(Randomizer random)
    {
        var task = Related(random, length: 10, diagonalCost: 0) with { Anywhere = true };
        return random.Bool()
            ? task with
            {
                A = random.Letters(5) + task.A,
            }
            : task with
            {
                B = random.Letters(5) + task.B,
            };
    }

    // If a path with more edits is among the best when a diagonal costs 1, it wins outright when one costs 2.
    private static PathProblem Straighter(Randomizer random) =>
        First(
            () => Related(random, random.Int(12, 16), DiagonalCost),
            task =>
            {
                var path = task.PathOf(PathSearch.Optimal(task with { DiagonalCost = 1 }));
                return PathScores.Edits(task.A, task.B, path) > EditDistance.Of(task.A, task.B);
            }
        );

    // Leaving the main diagonal costs 4 and saves 5 mismatches. If coming back cost 2 as well, it would not pay.
    private static PathProblem Detour(Randomizer random)
    {
        PathProblem Pair()
        {
            var (left, middle, right) = (random.Letters(3), random.Letters(6), random.Letters(4));
            var (a, b) = (left + random.Letters(1) + middle + right, left + middle + random.Letters(1) + right);
            return new(a, b, DiagonalCost, Anywhere: false, []);
        }

        return First(Pair, task => Mismatches(task.A, task.B) == 5);
    }

    private static int Mismatches(string a, string b) => a.Zip(b).Count(pair => pair.First != pair.Second);
}
