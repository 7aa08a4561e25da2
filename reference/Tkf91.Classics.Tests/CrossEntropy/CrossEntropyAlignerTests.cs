using Bogus;
using Tkf91.Classics.CrossEntropy;
using Tkf91.Classics.Edits;

namespace Tkf91.Classics.Tests.CrossEntropy;

public class CrossEntropyAlignerTests
{
    private static readonly SearchSettings Quick = new(Samples: 300, EliteShare: 0.1, Runs: 2);

    [Fact]
    public void One_plain_run_reaches_the_edit_distance_of_100_letters()
    {
        var random = new Randomizer(1);
        var (a, b) = (random.Letters(100), random.Letters(100));
        var settings = CrossEntropyAligner.Defaults with { Runs = 1 };

        var found = CrossEntropyAligner.Align(a, b, PathScores.Edits, seed: 1, startsAnywhere: false, settings);

        Assert.Equal(EditDistance.Of(a, b), found.Score);
        var (rowA, rowB) = found.Path.Rows(a, b);
        Assert.Equal((a, b), (rowA.Replace("-", ""), rowB.Replace("-", "")));
        Assert.Equal(found.Score, rowA.Zip(rowB).Count(column => column.First != column.Second));
    }

    [Fact]
    public void A_start_on_the_border_finds_an_overlap_that_one_in_the_corner_misses()
    {
        var random = new Randomizer(2);
        var shared = random.Letters(78);
        var (a, b) = (random.Letters(22) + shared, shared + random.Letters(22));

        var fromBorder = CrossEntropyAligner.Align(a, b, PathScores.Edits, seed: 1, startsAnywhere: true, Quick);
        var fromCorner = CrossEntropyAligner.Align(a, b, PathScores.Edits, seed: 1, startsAnywhere: false, Quick);

        Assert.Equal(EditDistance.Of(a, b), fromBorder.Score);
        Assert.True(fromBorder.Path.StartA > 0);
        Assert.True(fromCorner.Score > fromBorder.Score);
        Assert.Equal(b, fromBorder.Path.Rows(a, b).AlignedB.Replace("-", ""));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_score_of_the_whole_path_is_as_low_as_on_any_path(bool startsAnywhere)
    {
        var random = new Randomizer(3);
        var score = PathScores.WithDiagonals(2);
        for (var seed = 0; seed < 25; seed++)
        {
            var (a, b) = (random.Letters(random.Int(0, 6)), random.Letters(random.Int(0, 6)));
            var least = AllSteps(a.Length, b.Length).Min(steps => FromRows(new AlignmentPath(0, 0, steps).Rows(a, b)));

            Assert.Equal(least, CrossEntropyAligner.Align(a, b, score, seed, startsAnywhere, Quick).Score);
            Assert.Equal(least, score(a, b, new ExhaustivePaths(a, b, diagonalCost: 2).Best().Value));
        }
    }

    [Fact]
    public void Coming_back_to_a_diagonal_is_free()
    {
        var score = PathScores.WithDiagonals(2);

        Assert.Equal(2 + 2 * 2, score("AAAA", "AAAA", new(0, 0, "10121")));
        Assert.Equal(2 + 2 * 3, score("AAAAA", "AAA", new(0, 0, "10101")));
    }

    [Fact]
    public void Any_delegate_can_be_the_score()
    {
        static double SevenColumns(string a, string b, AlignmentPath path) =>
            Math.Abs(path.Rows(a, b).AlignedA.Length - 7);

        var found = CrossEntropyAligner.Align("ACGTA", "ACGT", SevenColumns, seed: 1, settings: Quick);

        Assert.Equal(7, found.Path.Rows("ACGTA", "ACGT").AlignedB.Length);
    }

    [Fact]
    public void An_update_divides_by_the_elite_paths_through_a_node_and_keeps_ties()
    {
        var model = new PathModel(2, 2, startsAnywhere: true);
        var search = new Search<AlignmentPath>(model, path => PathScores.Edits("AC", "CA", path), new(4, 0.25));
        string[] steps = ["11", "012", "12", "0022"];

        var round = search.Learn([.. steps.Select(one => AlignmentPath.EndingAt(2, 2, one))]);

        Assert.Equal(new(Best: 2, Threshold: 2, Mean: 2.5), round);
        AssertNear([0.7 / 3 + 0.15, 0.7 / 3 + 0.15, 0.7 / 3], model.StepsAt(0, 0));
        AssertNear([0.7 / 3, 0.7 / 3 + 0.3, 0.7 / 3], model.StepsAt(1, 0));
        AssertNear([1.0 / 3, 1.0 / 3, 1.0 / 3], model.StepsAt(0, 1));
        AssertNear([0.14 + 0.2, 0.14 + 0.1, 0.14, 0.14, 0.14], model.Starts);
    }

    [Fact]
    public void A_seed_gives_the_same_rounds_again_and_the_next_seed_others()
    {
        IEnumerable<SearchRound> Rounds(int seed) =>
            CrossEntropyAligner.Align("AGTGCAGATA", "ACTGGA", PathScores.Edits, seed, settings: Quick).Runs[0];

        Assert.Equal(Rounds(1), Rounds(1));
        Assert.NotEqual(Rounds(1), Rounds(2));
        Assert.Equal(5, Rounds(1).Last().Threshold);
    }

    [Theory]
    [InlineData(5, 1)]
    [InlineData(4, 2)]
    public void No_run_follows_one_that_has_reached_the_lower_bound(double bound, int runs)
    {
        var found = CrossEntropyAligner.Align("AGTGCAGATA", "ACTGGA", PathScores.Edits, 1, true, Quick, bound);

        Assert.Equal((5, runs), (found.Score, found.Runs.Count));
    }

    [Fact]
    public void A_score_that_falls_for_ever_ends_too()
    {
        var calls = 0;

        var found = CrossEntropyAligner.Align("A", "C", (_, _, _) => calls--, seed: 1, settings: new(1, 1));

        Assert.Equal(SearchSettings.MostRounds, found.Runs[0].Count);
    }

    [Fact]
    public void Long_sequences_bad_settings_and_scores_that_are_no_numbers_are_refused()
    {
        static string Refusal(string a, PathScore score, SearchSettings settings) =>
            Assert
                .Throws<ClassicsInputException>(() => CrossEntropyAligner.Align(a, "A", score, 1, true, settings))
                .Message;

        Assert.Contains("edit-distance", Refusal(new('A', 501), PathScores.Edits, Quick));
        Assert.Contains("finite", Refusal("A", (_, _, _) => double.NaN, Quick));
        Assert.Contains("samples", Refusal("A", PathScores.Edits, Quick with { Samples = 0 }));
        Assert.Contains("share", Refusal("A", PathScores.Edits, Quick with { EliteShare = double.NaN }));
        Assert.Contains("smoothing", Refusal("A", PathScores.Edits, Quick with { Smoothing = 1 }));
    }

    private static void AssertNear(double[] expected, ReadOnlySpan<double> actual) =>
        Assert.Equal(expected, actual.ToArray(), (left, right) => Math.Abs(left - right) < 1e-12);

    private static IEnumerable<string> AllSteps(int n, int m) =>
        n == 0 || m == 0
            ? [new string('0', n) + new string('2', m)]
            :
            [
                .. AllSteps(n - 1, m).Select(rest => '0' + rest),
                .. AllSteps(n - 1, m - 1).Select(rest => '1' + rest),
                .. AllSteps(n, m - 1).Select(rest => '2' + rest),
            ];

    private static double FromRows((string A, string B) rows)
    {
        var columns = Enumerable.Range(0, rows.A.Length).ToList();
        var diagonals = columns
            .Where(column => rows.A[column] != '-' && rows.B[column] != '-')
            .DistinctBy(column => rows.A.AsSpan(0, column).Count('-') - rows.B.AsSpan(0, column).Count('-'));
        return columns.Count(column => rows.A[column] != rows.B[column]) + 2 * diagonals.Count();
    }
}
