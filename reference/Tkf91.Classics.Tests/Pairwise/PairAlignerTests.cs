using System.Text.Json.Nodes;
using Bogus;
using Tkf91.Classics.Pairwise;
using Tkf91.Classics.Pairwise.Affine;
using Tkf91.Classics.Pairwise.General;
using Tkf91.Classics.Scoring;

namespace Tkf91.Classics.Tests.Pairwise;

public class PairAlignerTests
{
    [Theory]
    [InlineData("global")]
    [InlineData("local")]
    public void Every_confirmed_answer_is_reproduced(string id)
    {
        foreach (var line in TestData.Answers(id))
        {
            var scores = line["matrix"] is { } name
                ? Substitutions.Named((string)name)
                : Substitutions.Simple((double)line["match"], (double)line["mismatch"]);
            var problem = new PairProblem(
                (string)line["a"],
                (string)line["b"],
                scores,
                Gaps(line["gap"]),
                id == "local"
            );
            AssertReaches((double)line["score"], problem, Aligned(problem));
        }
    }

    [Theory]
    [InlineData(false, 18184)]
    [InlineData(true, 20288)]
    public void The_mitochondria_score_as_in_parasail(bool isLocal, int score)
    {
        var human = TestData.Sequences("mitochondria/human.fasta")[0];
        var orangutan = TestData.Sequences("mitochondria/orangutan.fasta")[0];
        var problem = new PairProblem(human, orangutan, Substitutions.Simple(2, -3), GapCost.Affine(5, 2), isLocal);
        AssertReaches(score, problem, Aligned(problem));
    }

    [Fact]
    public void No_alignment_of_a_tiny_pair_is_better()
    {
        var random = new Randomizer(1);
        for (var round = 0; round < 600; round++)
        {
            var (a, b) = (random.Letters(random.Int(0, 4), "AC"), random.Letters(random.Int(0, 4), "AC"));
            var gaps = random.ArrayElement([
                GapCost.Affine(random.Int(0, 3), random.Int(0, 2)),
                GapCost.Logarithmic(random.Int(0, 3), random.Double(0, 4)),
                GapCost.Listed(random.Digits(4).Select(Convert.ToDouble)),
            ]);
            var scores = Substitutions.Simple(random.Int(-1, 9), random.Int(-9, 2));
            var problem = new PairProblem(a, b, scores, gaps, random.Bool());
            AssertReaches(Exhaustive.Best(problem), problem, Aligned(problem));
        }
    }

    // The units lead to lanes of 16 bits, to both those and 32 bits, to 32 bits, and twice to doubles.
    [Theory]
    [InlineData(1)]
    [InlineData(60)]
    [InlineData(20_000)]
    [InlineData(50_000_000)]
    [InlineData(0.1)]
    public void Tiles_of_any_size_agree_with_the_plain_table(double unit)
    {
        var random = new Randomizer((int)unit);
        for (var round = 0; round < 120; round++)
        {
            var scores = Substitutions.Simple(unit * random.Int(0, 6), unit * random.Int(-12, 1));
            var gaps = GapCost.Affine(unit * random.Int(0, 12), unit * random.Int(0, 3));
            var problem = Pair(random, round % 4 == 0 ? Substitutions.Blosum62 : scores, gaps);
            var plain = new GapTable(problem, GapLine.Any).Best();
            AssertReaches(plain.Score, problem, new TiledAligner(problem, storedSide: random.Int(2, 70)).Best());
        }
    }

    [Theory]
    [InlineData(10, 0, 0, 0)]
    [InlineData(0, -1, 0, 12)]
    [InlineData(6, -20, 500, 6)]
    [InlineData(1_000_000, -1, 1, 1)]
    [InlineData(1e9, -1e9, 1e9, 1e9)]
    public void The_most_extreme_scores_do_not_overflow(double match, double mismatch, double open, double extend)
    {
        var (scores, gaps) = (Substitutions.Simple(match, mismatch), GapCost.Affine(open, extend));
        var (same, other) = (new string('A', 3600), new string('C', 3600));

        Assert.Equal(3600 * match, PairAligner.Global(same, same, scores, gaps).Score);
        Assert.Equal(3600 * match, PairAligner.Local(same + "C", "G" + same, scores, gaps).Score);
        Assert.Equal(
            Math.Max(3600 * mismatch, -2 * gaps.Of(3600)),
            PairAligner.Global(same, other, scores, gaps).Score
        );
    }

    [Fact]
    public void The_stack_of_convex_gaps_agrees_with_trying_every_length()
    {
        var random = new Randomizer(2);
        for (var round = 0; round < 200; round++)
        {
            var (open, bend) = (random.Int(0, 9), random.Int(1, 9));
            var gaps = random.ArrayElement([
                GapCost.Logarithmic(open, random.Double(0, 5)),
                GapCost.Listed(Enumerable.Range(1, 300).Select(q => open + Math.Min(3.0 * q, bend * 2 + q))),
            ]);
            var problem = Pair(random, Substitutions.Simple(random.Int(1, 5), random.Int(-6, 0)), gaps);

            Assert.True(gaps.IsConvex);
            AssertReaches(new GapTable(problem, GapLine.Any).Best().Score, problem, Aligned(problem));
        }
    }

    [Fact]
    public void Letters_beyond_fifteen_bits_are_told_apart()
    {
        var alignment = PairAligner.Global(
            "\uffff\u7fff",
            "\uffff\uffff",
            Substitutions.Simple(5, -1),
            GapCost.Affine(9, 9)
        );
        Assert.Equal(4, alignment.Score);
    }

    private static PairProblem Pair(Randomizer random, Substitutions scores, GapCost gaps)
    {
        var alphabet = scores.Alphabet ?? random.ArrayElement(["AC", "ACGT"]);
        var a = random.Letters(random.Int(0, 90), alphabet);
        var b = random.Mutated(a, random.Double(0, 0.5), random.Double(0, 0.3), alphabet);
        b = b.Insert(random.Int(0, b.Length), random.Letters(random.Int(0, 40), alphabet));
        return random.Bool() ? new(a, b, scores, gaps, random.Bool()) : new(b, a, scores, gaps, random.Bool());
    }

    private static GapCost Gaps(JsonNode gap) =>
        gap["costs"] is JsonArray costs
            ? GapCost.Listed(costs.GetValues<double>())
            : GapCost.Affine((double)gap["open"], (double)gap["extend"]);

    private static PairAlignment Aligned(PairProblem problem) =>
        problem.IsLocal
            ? PairAligner.Local(problem.A, problem.B, problem.Substitutions, problem.Gaps)
            : PairAligner.Global(problem.A, problem.B, problem.Substitutions, problem.Gaps);

    private static void AssertReaches(double best, PairProblem problem, PairAlignment found)
    {
        var (a, b) = (found.AlignedA.Replace("-", ""), found.AlignedB.Replace("-", ""));
        Assert.Equal(problem.IsLocal ? problem.A.Substring(found.StartA, a.Length) : problem.A, a);
        Assert.Equal(problem.IsLocal ? problem.B.Substring(found.StartB, b.Length) : problem.B, b);
        Assert.Equal(found.AlignedA.Length, found.AlignedB.Length);
        Assert.DoesNotContain(('-', '-'), found.AlignedA.Zip(found.AlignedB));
        Assert.Equal(best, found.Score, tolerance: 1e-6);
        Assert.Equal(best, Exhaustive.Score(problem, found.AlignedA, found.AlignedB), tolerance: 1e-6);
    }
}
