using Tkf91.Reference.Numerics;
using Tkf91.Reference.Trees;
using Tkf91.Reference.Trees.Chain;

namespace Tkf91.Assignments.Sampling;

/// <summary>
/// The posterior probability of every alignment of a few letters. It runs the chain's backward recursion along each
/// sequence of columns alone, and adds up those that differ only in their order.
/// </summary>
internal sealed class EveryAlignment
{
    // Up to here there are at most some 25,000 sequences of columns.
    private const int MostLettersAndLeaves = 12;

    private readonly Family family;
    private readonly ChainRule<ScaledDouble> rule;
    private readonly int[][] codes;
    private readonly int[] taken;
    private readonly Stack<int> columns = [];
    private readonly Dictionary<Homology, ScaledDouble> weights = [];

    private EveryAlignment(Family family)
    {
        this.family = family;
        rule = new(family);
        codes = [.. family.Leaves.Select(family.SuffixCodes)];
        taken = new int[family.Tree.LeafCount];
    }

    public static bool AreFew(Family family) =>
        family.Sequences.Sum(sequence => sequence.Length + 1) <= MostLettersAndLeaves;

    public static Dictionary<Homology, double> Of(Family family)
    {
        var all = new EveryAlignment(family);
        var end = all.Zeros();
        end[ChainStates.End] = ScaledDouble.From(WideNumber.One);
        all.Extend(end);

        var total = all.weights.Values.Aggregate((sum, weight) => sum + weight).Tidied();
        return all.weights.ToDictionary(item => item.Key, item => item.Value.Tidied().ShareOf(total));
    }

    private ScaledDouble[] Zeros() => [.. Enumerable.Repeat(ScaledDouble.Zero, rule.VariableCount)];

    // The values are the weights of giving just the columns so far, which end the alignment.
    private void Extend(ScaledDouble[] values)
    {
        rule.Silent.Solve(values);
        var unfinished = family
            .Leaves.Where(leaf => taken[leaf] < family.Sequences[leaf].Length)
            .Sum(leaf => 1 << leaf);
        if (unfinished == 0)
        {
            var alignment = new Homology(columns);
            weights[alignment] = weights.GetValueOrDefault(alignment, ScaledDouble.Zero) + rule.Total(values);
        }

        for (var leaves = unfinished; leaves > 0; leaves = (leaves - 1) & unfinished)
            Prepend(leaves, values);
    }

    private void Prepend(int leaves, ScaledDouble[] after)
    {
        var members = Feature.LeavesIn(family, leaves).ToList();
        members.ForEach(leaf => taken[leaf]++);
        columns.Push(leaves);

        var values = Zeros();
        var descents = rule.Descents(leaves, column: members.Sum(leaf => codes[leaf][taken[leaf]]));
        foreach (var (state, descent) in rule.StatesReaching(leaves).Zip(descents))
            values[rule.Width + state.Site] += descent * after[state.Stack].Tidied();
        Extend(values);

        columns.Pop();
        members.ForEach(leaf => taken[leaf]--);
    }
}
