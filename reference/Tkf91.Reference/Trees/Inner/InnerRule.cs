using System.Numerics;
using Tkf91.Reference.Model;
using Tkf91.Reference.Numerics;
using Tkf91.Reference.Trees.Cells;

namespace Tkf91.Reference.Trees.Inner;

/// <summary>
/// The backward recursion of Approach 2, reduced to linear terms. A state gives each leaf next to its new link a run of
/// letters, which may be empty. With K the letters left and v a set of those leaves,
///   F(K|ξ)   = Σ_η p(ξ,η) Σ_v first(η,v) C(K−v|η,v)     the leaves in v get their runs' first letters
///   G(K|ξ,v) = Π_v Bπ · C(K−v|ξ,v),  G(K|ξ,∅) = F(K|ξ)  exactly those in v get one more
///   C(K|ξ,v) = Σ_{w ⊆ v} G(K|ξ,w)                       those in v may get more.
/// A cell holds every C, which are 24 for the paper's tree.
/// </summary>
internal sealed class InnerRule : ICellRule<ScaledDouble>
{
    private readonly Family family;
    private readonly EvolvingTree tree;
    private readonly List<InnerState> states;

    // By state: its leaves, and where its values start in a cell. They are indexed by subsets of those leaves.
    private readonly int[][] leavesOfState;
    private readonly int[] offsets;

    private readonly ScaledDouble[][] toStates;
    private readonly ScaledDouble[] toEnd;
    private readonly ScaledDouble[] emitted;
    private readonly ColumnTerms?[] termsByColumn;

    public InnerRule(Family family)
    {
        this.family = family;
        tree = family.Tree;
        var chain = new InnerChain(tree);
        states = chain.States;
        leavesOfState = [.. states.Select(LeavesNextTo)];
        offsets = new int[states.Count];
        for (var state = 0; state < states.Count; state++)
        {
            offsets[state] = Width;
            Width += 1 << leavesOfState[state].Length;
        }

        var silent = states.ConvertAll(state => FirstLetters(state, column: 0));
        (toStates, toEnd) = SilentClosure.Of(chain, silent);
        emitted = new ScaledDouble[states.Count];
        termsByColumn = new ColumnTerms?[family.ColumnCount];
    }

    public int Width { get; }

    public double TermsPerCell => Width * (2 + tree.LeafCount / 2.0) + states.Count * states.Count;

    public void Fill(long cell, ReadOnlySpan<Step> steps, PlanePair<ScaledDouble> planes)
    {
        var values = planes[cell];
        values.Fill(ScaledDouble.Zero);
        Array.Fill(emitted, ScaledDouble.Zero);
        foreach (var step in steps)
        {
            var after = planes[step.Cell];
            var (further, firsts) = termsByColumn[step.Column] ??= TermsOf(step);
            foreach (var (state, slot, first) in firsts)
            {
                emitted[state] += first * after[slot];
                values[slot] = further * after[slot];
            }
        }

        for (var state = 0; state < states.Count; state++)
        {
            var onward = cell == 0 ? toEnd[state] : ScaledDouble.Zero;
            for (var next = 0; next < emitted.Length; next++)
                onward += toStates[state][next] * emitted[next];

            var subsets = values.Slice(offsets[state], 1 << leavesOfState[state].Length);
            subsets[0] = onward;
            SumOverSubsets(subsets);
        }
    }

    /// <summary>The immortal link may give letters to every leaf.</summary>
    public ScaledDouble Total(ReadOnlySpan<ScaledDouble> lastCell) =>
        ScaledDouble.From(tree.NoBirths) * lastCell[(1 << tree.LeafCount) - 1];

    private static void SumOverSubsets(Span<ScaledDouble> values)
    {
        for (var bit = 1; bit < values.Length; bit *= 2)
        {
            for (var set = bit; set < values.Length; set = (set + 1) | bit)
                values[set] += values[set - bit];
        }

        foreach (ref var value in values)
            value = value.Tidied();
    }

    private int[] LeavesNextTo(InnerState state) =>
        [.. family.Leaves.Where(leaf => state.HasNewLinkAt(tree.Parent(tree.InnerCount + leaf)))];

    private ColumnTerms TermsOf(Step step)
    {
        var further = WideNumber.One;
        foreach (var leaf in family.Leaves.Where(leaf => ((step.Leaves >> leaf) & 1) != 0))
            further *= tree.Edge(tree.InnerCount + leaf).Birth * tree.Pi[family.LetterIn(step.Column, leaf)];

        var firsts = new List<(int, int, ScaledDouble)>();
        for (var state = 0; state < states.Count; state++)
        {
            var subset = leavesOfState[state].Select((leaf, place) => ((step.Leaves >> leaf) & 1) << place).Sum();
            if (BitOperations.PopCount((uint)subset) < BitOperations.PopCount((uint)step.Leaves))
                continue;

            var first = ScaledDouble.From(FirstLetters(states[state], step.Column));
            firsts.Add((state, offsets[state] + subset, first));
        }

        return new(ScaledDouble.From(further), [.. firsts]);
    }

    // The weight that the state's leaves start their runs as in this column, summed over its inner nodes' letters.
    private WideNumber FirstLetters(InnerState state, int column)
    {
        var letters = Enumerable.Range(0, Dna.Letters.Length).ToArray();
        WideNumber Sum(Func<int, WideNumber> term) => letters.Select(term).Aggregate((x, y) => x + y);

        var below = new WideNumber[tree.InnerCount][];
        for (var node = tree.InnerCount - 1; node >= state.Born; node--)
        {
            if (state.HasNewLinkAt(node))
                below[node] = Array.ConvertAll(letters, x => AcrossAll(node, x));
        }

        return Sum(x => tree.Pi[x] * below[state.Born][x]);

        WideNumber AcrossAll(int node, int x) =>
            tree.Children(node).Aggregate(WideNumber.One, (product, child) => product * Across(child, x));

        WideNumber Across(int child, int x)
        {
            var edge = tree.Edge(child);
            if (!tree.IsLeaf(child))
                return state.HasNewLinkAt(child) ? Sum(y => edge.Substitution(x, y) * below[child][y]) : WideNumber.One;

            var letter = family.LetterIn(column, tree.LeafOf(child));
            return letter == Family.Gap
                ? edge.Extinction
                : edge.Survival * edge.Substitution(x, letter) + edge.Replacement * tree.Pi[letter];
        }
    }

    private sealed record ColumnTerms(ScaledDouble Further, (int State, int Slot, ScaledDouble Weight)[] Firsts);
}
