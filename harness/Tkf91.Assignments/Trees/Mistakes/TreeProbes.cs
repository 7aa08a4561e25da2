using Tkf91.Grader.Seam;
using Tkf91.Reference.Numerics;
using Tkf91.Reference.Trees;
using Tkf91.Reference.Trees.Cells;
using Tkf91.Reference.Trees.OneState;

namespace Tkf91.Assignments.Trees.Mistakes;

/// <summary>
/// Inputs that tell the mistakes apart, whichever recursion an entry uses. Where each inner node has a leaf right beside
/// it, no link is silent, so those inputs show every other mistake alone. Where all leaves are empty, every link is.
/// </summary>
internal sealed class TreeProbes(Evidence evidence)
{
    // Far above the effect of a branch of 1e-7, and far below that of any mistake.
    private const double Close = 1e-4;

    private static readonly TreeInput[] WithoutSilence =
    [
        TreeInput.On("(a:1e-7,b:0.4,c:0.7);", "G", "T", "CA"),
        TreeInput.On("(a:0.9,b:0.3,c:1e-7);", "ACG", "G", "CG"),
        TreeInput.On("(a:1e-7,b:1.1,c:0.2);", "TTAC", "TA", "GTTAC"),
        TreeInput.On("(a:1e-7,b:0.5,(c:1e-7,d:0.3):0.6);", "A", "AC", "GA", "T"),
        TreeInput.On("(a:0.8,b:1e-7,(c:0.2,d:1e-7):1.3);", "CAT", "AT", "G", "CGT"),
        TreeInput.On("(a:1e-7,b:0.2,(c:0.7,d:1e-7):0.1);", "GG", "TG", "GGC", "AGG"),
    ];

    private static readonly string[] ShortTrees =
    [
        "(a:0.5,b:0.3);",
        "(a:0.3,b:0.4,c:0.5);",
        "(a:0.4,b:0.3,(c:0.5,d:0.2):0.3);",
    ];

    private static readonly string[] LongTrees =
    [
        "(a:0.8,b:1.3,c:0.6);",
        "(a:1.5,b:0.7,(c:0.9,d:1.2):1.1);",
        "(a:0.3,b:0.4,(c:2,d:1.6):0.7);",
    ];

    /// <summary>The guess that gives every answer in which no link is silent. Null if there is none.</summary>
    public TreeGuess? FitGuess()
    {
        // Backwards, so that it shows if they are not looked up by name.
        var answers = Ask(
            WithoutSilence.Select(input => input with { Sequences = input.Sequences.Reverse().ToDictionary() })
        );
        var expected = new Dictionary<(StartMistake, Misreading, int), double>();
        bool Fits(TreeGuess guess, JudgedCase item, int index)
        {
            var key = (guess.Start, guess.Reading, index);
            if (!expected.ContainsKey(key))
                expected[key] = guess.Expected(item);
            return Math.Abs(guess.Actual(item) - expected[key]) <= Close;
        }

        return answers.Count < WithoutSilence.Length
            ? null
            : TreeGuess.All.FirstOrDefault(guess =>
                answers.Index().All(answer => Fits(guess, answer.Item, answer.Index))
            );
    }

    /// <summary>Whether an entry that follows the guess elsewhere leaves out histories with silent links.</summary>
    public bool ForgetsSilentLinks(TreeGuess guess)
    {
        double Shortfall(JudgedCase item) => guess.Expected(item) - guess.Actual(item);

        // The one-state recursion without its division, in the steps alone or at the start as well.
        bool LacksDivision(JudgedCase item, int atStart)
        {
            var family = guess.FamilyOf(item);
            return Math.Abs(Shortfall(item) - LossInSteps(family) - atStart * Silence(family)) <= Close;
        }

        // On longer sequences its signed terms would then often add up to less than zero.
        var withLetters = Ask(ShortTrees.Select(tree => TreeInput.On(tree, "A", "A", "A", "A")));
        bool AllLackDivision(int atStart) => withLetters.TrueForAll(item => LacksDivision(item, atStart));
        if (withLetters.Count == ShortTrees.Length && (AllLackDivision(atStart: 0) || AllLackDivision(atStart: 1)))
            return true;

        // Any other way to forget some of them loses something here, and at most all of them.
        var empty = Ask(LongTrees.Select(tree => TreeInput.On(tree, "", "", "", "")));
        return empty.Exists(item => Shortfall(item) > Close)
            && empty.TrueForAll(item =>
                Shortfall(item) >= -Close && Shortfall(item) <= Silence(guess.FamilyOf(item)) + Close
            );
    }

    private static WideNumber WeightOfGaps(Family family, ColumnWeights weights) =>
        family.Tree.OneMinusGamma * family.Tree.NoBirths / weights.Empty;

    // The logarithm of what any number of silent links weigh together.
    private static double Silence(Family family) => -WeightOfGaps(family, ColumnWeights.Of(family)).Log();

    private static double LossInSteps(Family family)
    {
        double Sum(ColumnWeights columns) =>
            Table.LogTotal(family, new OneStateRule<ScaledDouble>(family, columns), default);

        var weights = ColumnWeights.Of(family);
        return Sum(weights) - Sum(weights.Times(WeightOfGaps(family, weights)));
    }

    // At these rates a link is often silent.
    private List<JudgedCase> Ask(IEnumerable<TreeInput> inputs) =>
        evidence.Ask(inputs.Select(input => (input with { Lambda = 0.7, Mu = 1, Rate = 0.6 }).ToProblem()));
}
