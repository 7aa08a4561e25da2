using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Pairs;
using Tkf91.Classics.Prizm;
using Tkf91.Grader;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Assignments.Prizm;

/// <summary>One round of PRIZM under the flat prior. The golden is the estimate without its sampling noise.</summary>
internal sealed class CurveEstimate : ClassicAssignment
{
    public const string Identities = "identities";
    public const int Window = 500;
    public const int WordLength = 10;

    // Each word of a window has this many neighbours at the three levels together.
    private const int Lookups = 1 + 31 + 436;

    /// <summary>The method as the starter documents it.</summary>
    public static CurveSettings Settings { get; } =
        new()
        {
            Window = Window,
            WordLength = WordLength,
            Rounds = 1,
        };

    public override string Id => "homology-curve";

    public override string Summary =>
        "Estimate how well each window of one genome is conserved anywhere in another, by PRIZM's experiments.";

    public override Contract Contract { get; } =
        new(
            "HomologyCurve",
            [new("a", ValueKind.Text), new("b", ValueKind.Text), new(Seeds.Key, ValueKind.Integer)],
            [new(Identities, ValueKind.Numbers)]
        );

    public override ClassicTool Tool => new CurveTool(this);

    public override ISeries Series => new MedianOfSeeds(this);

    protected override IEnumerable<CaseKind> Kinds => CurveCases.Kinds;

    protected override IEnumerable<KnownMistake> Mistakes => CurveMistakes.All;

    protected override string Credit => PairCases.Credit;

    /// <summary>The estimates if each count of hits is the one to be expected, from trying every word once.</summary>
    public static double[] Expected(string a, string b)
    {
        var hits = new BlockHits(b, WordLength, Window);
        var model = new HitModel(WordLength, Math.Min(2 * Window, b.Length - WordLength + 1));
        var flat = new double[IdentityGrid.Count];
        var tried = Levels.Of(_ => Settings.Words);
        double Estimate(char[] window)
        {
            var words = Words.Of(window, WordLength);
            hits.Clear();
            for (var level = 0; level < Levels.Count; level++)
                Array.ForEach(words, word => hits.Add(word, level));

            Levels Scaled(Levels all) =>
                Levels.Of(level => (all[level] * tried[level] + words.Length / 2) / words.Length);
            return Math.Round(hits.Leaders().Max(leader => model.Posterior(flat, tried, Scaled(leader.Hits)).Mean), 3);
        }

        return [.. a.Chunk(Window).Select(Estimate)];
    }

    protected override Problem Read(Values line)
    {
        var problem = base.Read(Seeds.Seeded(line));
        var (a, b) = (problem.Input.Text("a"), problem.Input.Text("b"));
        CurveLimits.Check(a, b, Settings);
        if (a.Length % Window != 0 || b.Length % Window != 0 || b.Length < 2 * Window || (a + b).Contains('N'))
            throw new InputException($"a case has no N, and lengths that are multiples of {Window}, with two in b.");

        // Enough for a solution that compares each word with each place in b.
        var steps = (long)(a.Length / Window) * Settings.Words * (Lookups + Levels.Count * b.Length);
        return problem with { Cells = problem.Letters, Steps = steps };
    }

    protected override Values Answer(Problem problem) =>
        new() { [Identities] = Expected(problem.Input.Text("a"), problem.Input.Text("b")) };

    protected override Judgement Check(TestCase item, Values answer)
    {
        var (actual, expected) = (answer.Numbers(Identities), item.Golden.Numbers(Identities));
        if (actual.Length != expected.Length)
            return new(Verdict.WrongAnswer, $"It gives {actual.Length} identities for {expected.Length} windows.");

        var index = Array.FindIndex(actual, identity => identity is not (>= 0 and <= 1));
        if (index < 0)
            return Judgement.Passed;

        var hint = double.IsNaN(actual[index])
            ? " Look for a probability of 0: the sums over mismatches start at 0, not at 1, and h stays below 1."
            : "";
        return new(Verdict.WrongAnswer, $"Window {index + 1} has {actual[index]}, which is not from 0 to 1.{hint}");
    }
}
