using Tkf91.Grader.Courses;

namespace Tkf91.Grader.Tests;

/// <summary>What the tree likelihood's diagnosis names in either kind of solution, and what it leaves unnamed.</summary>
public class TreeMistakeTests
{
    private const string Result = "return new Table(letters, steps).LogTotal(start);";
    private const string NoBirths = "product * (1 - branch.B)";
    private const string SilentStates = "Where(state => emitting[state].Length == 0)";

    private static readonly Course Course = TreeCourse.Course.ShrinkingFor(seconds: 0.05);

    // The chain is slow, and the probes need nothing from the suite but one failure.
    private static readonly Course Basics = Course with
    {
        Suite = Course.Suite with { Groups = [Course.Suite.Groups[0]] },
        HasFreshCases = false,
    };

    private static readonly Dictionary<string, string[]> OneStateEdits = new()
    {
        ["forgotten-silent-state everywhere"] = ["var gaps = weights[0];", "var gaps = 1.0;"],
        ["forgotten-silent-state in the steps"] = ["-weight / gaps", "-weight"],
        ["forgotten-silent-state at the start"] = ["branch.B)) / gaps", "branch.B))"],
        ["forgotten-silent-state below the root"] =
        [
            "var gaps = weights[0];",
            "var gaps = 1 - gamma * root.All.Skip(1).Where(node => node.Children.Count == 0).Aggregate(1.0, (p, leaf) => p * leaf.E);",
        ],
        ["missing-immortal-link"] = [NoBirths, "product"],
        ["missing-immortal-link on inner branches"] =
        [
            NoBirths,
            "product * (branch.Children.Count > 0 ? 1 : 1 - branch.B)",
        ],
        ["missing-immortal-link at the root"] = ["(1 - gamma) * root.All", "root.All"],
        ["ignored-parameter"] = ["rate / (1 - pi.Sum", "1 / (1 - pi.Sum"],
        ["wrong-weight without δ"] = ["rate / (1 - pi.Sum(x => x * x))", "rate"],
        ["wrong-weight with the rate in β"] =
        [
            "Read(tree, ref at, lambda, mu,",
            "Read(tree, ref at, rate * lambda, rate * mu,",
        ],
        ["sequences-by-order"] = ["leaf => sequences[leaf.Name]", "(_, leaf) => sequences.Values.ElementAt(leaf)"],
        ["forgotten-silent-state with −∞ for a negative sum"] =
        [
            "var gaps = weights[0];",
            "var gaps = 1.0;",
            Result,
            "return double.MaxNumber(new Table(letters, steps).LogTotal(start), double.NegativeInfinity);",
        ],
        ["score-not-log"] = [Result, "return new Table(letters, steps).LogTotal(start) / Math.Log(10);"],
        ["underflow"] = ["total > 1e-280 ?", "total > -1 ?"],
        ["cancellation"] = ["x < 1e-4 ?", "x < 0 ?"],
        ["imprecise"] = [Result, "return (float)new Table(letters, steps).LogTotal(start);"],
        ["wrong-likelihood without replacements"] = ["branch.N * f", "0 * f"],
        ["wrong-likelihood with a wrong sign"] = ["d - branch.B * f", "d + branch.B * f"],
        ["wrong-likelihood with too many deaths"] = ["node.E = mu * beta;", "node.E = OneMinusExp(mu * t);"],
        ["wrong-likelihood with the root's letter chosen"] =
        [
            "gamma * Mean(part.G, pi)",
            "gamma * (part.D == 1 ? Mean(part.G, pi) : part.G.Zip(pi, (x, y) => x * y).Max())",
        ],
        ["wrong-likelihood with the wrong sequences"] =
        [
            "sequences[leaf.Name]",
            "sequences.Values.ElementAt(leaf.Name[0] % sequences.Count)",
        ],
    };

    private static readonly Dictionary<string, string[]> ChainEdits = new()
    {
        ["forgotten-silent-state"] = [SilentStates, "Where(state => false)"],
        ["forgotten-silent-state below the root"] =
        [
            SilentStates,
            "Where(state => emitting[state].Length == 0 && states.All[state].Born == 0)",
        ],
        ["forgotten-silent-state without its loop"] = ["chance / (1 - next[silent][silent])", "chance"],
        ["missing-immortal-link"] = ["new string('#', count)", "\"#\".PadRight(count, '.')"],
    };

    public static TheoryData<string> OneStateNames => [.. OneStateEdits.Keys];

    public static TheoryData<string> ChainNames => [.. ChainEdits.Keys];

    [Theory]
    [MemberData(nameof(OneStateNames))]
    public void One_mistake_in_the_one_state_recursion_gets_one_finding(string name) =>
        Assert.Equal([name.Split(' ')[0]], Codes("one-state", Course, OneStateEdits[name]));

    [Theory]
    [MemberData(nameof(ChainNames))]
    public void So_does_one_in_the_chain(string name) =>
        Assert.Equal([name.Split(' ')[0]], Codes("chain-of-states", Basics, ChainEdits[name]));

    [Theory]
    [InlineData("forgotten-silent-state everywhere", "missing-immortal-link")]
    [InlineData("forgotten-silent-state in the steps", "score-not-log")]
    [InlineData("ignored-parameter", "missing-immortal-link")]
    [InlineData("missing-immortal-link", "underflow")]
    [InlineData("cancellation", "underflow")]
    public void Two_mistakes_get_one_each(string first, string second)
    {
        var codes = Codes("one-state", Course, [.. OneStateEdits[first], .. OneStateEdits[second]]);

        Assert.Equal([first.Split(' ')[0], second.Split(' ')[0]], codes.Order());
    }

    [Fact]
    public void A_forgotten_silent_state_is_shown_on_the_smallest_tree()
    {
        var sources = TreeCourse.Example("forgets-silent-states");

        var example = Assert.Single(sources.Examine(Basics.ShrinkingFor(seconds: 60)).Errors()).Example;

        Assert.Equal([1, 1], example.Input.NamedTexts("sequences").Values.Select(letters => letters.Length));
    }

    [Theory]
    [InlineData(
        "var w = OneMinusExp((mu - lambda) * t) / (mu - lambda);",
        "var w = OneMinusExp((mu - lambda) * t) / (mu - lambda) * (label.Length > 1 ? t / t : 1);",
        "a branch has the length 0"
    )]
    [InlineData(
        "var start = at;",
        "if (node.Children.Count > 3) throw new ArgumentException(); var start = at;",
        "more than three branches meet"
    )]
    public void Failures_on_one_kind_of_tree_say_which(string right, string wrong, string hint)
    {
        var finding = Assert.Single(TreeCourse.Example("one-state").Edit(right, wrong).Examine(Course).Errors());

        Assert.Contains(hint, finding.Message);
    }

    private static IEnumerable<string> Codes(string example, Course course, string[] edits) =>
        TreeCourse.Example(example).Edit(edits).Examine(course).Errors().Select(finding => finding.Code);
}
