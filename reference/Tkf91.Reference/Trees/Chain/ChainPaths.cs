using Tkf91.Reference.Numerics;
using Tkf91.Reference.Trees.Cells;

namespace Tkf91.Reference.Trees.Chain;

/// <summary>
/// Follows the chain from its start to its end through a filled table. At each stack the choices are weighed with all
/// that can follow them, so the best choices give the best history, and random ones a draw from the posterior.
/// </summary>
internal sealed class ChainPaths<T>(Family family, ChainRule<T> rule, Table<T> table, CancellationToken cancellation)
    where T : unmanaged, IWeight<T>
{
    private readonly ChainStates states = rule.States;
    private readonly int[][] codes = [.. family.Leaves.Select(family.SuffixCodes)];
    private readonly T[] closings = [.. rule.States.Stacks.Select(stack => T.From(rule.Factors.Closing(stack.Top)))];
    private readonly T[] births = [.. rule.States.Stacks.Select(stack => T.From(rule.Factors.GivingBirth(stack.Top)))];
    private readonly T[] choices = new T[rule.States.StatesBySite.Max(site => site.Length) + 1];

    /// <summary>Gives the index of one of the weights, which are not all zero.</summary>
    public delegate int Choose(ReadOnlySpan<T> weights);

    /// <summary>
    /// For each path, its columns as sets of leaves. The paths cross the planes together, so that a plane that was not
    /// kept is worked out again only once.
    /// </summary>
    public IEnumerable<List<int>> Follow(int count, Choose choose)
    {
        var paths = new Path[count];
        for (var index = 0; index < count; index++)
            paths[index] = new(Array.ConvertAll(family.Sequences, sequence => sequence.Length), states.Start);

        var axis = table.Lattice.Axes[0];
        foreach (var planes in table.Backwards())
        {
            foreach (var path in paths)
            {
                while (path.Stack != ChainStates.End && path.Left[axis] == planes.Current.Index)
                    Advance(path, planes, choose);
            }
        }

        return paths.Select(path => path.Columns);
    }

    // Choice 0 closes the top node, and the others are the states of its site.
    private void Advance(Path path, PlanePair<T> planes, Choose choose)
    {
        cancellation.ThrowIfCancellationRequested();
        var rest = states.Stacks[path.Stack].Rest;
        var site = states.SiteOfStack[path.Stack];
        var following = states.StatesBySite[site];
        choices[0] = closings[path.Stack] * planes[table.Lattice.Find(path.Left, leaves: 0)][rest];
        for (var index = 0; index < following.Length; index++)
        {
            var (_, birth, stack) = following[index];
            var cell = table.Lattice.Find(path.Left, birth.Leaves);
            choices[index + 1] =
                cell < 0
                    ? T.Zero
                    : births[path.Stack] * rule.Descent(site, index, Column(path, birth.Leaves)) * planes[cell][stack];
        }

        var choice = choose(choices.AsSpan(0, following.Length + 1));
        if (choice == 0)
            path.Stack = rest;
        else
            path.Enter(following[choice - 1]);
    }

    private int Column(Path path, int leaves)
    {
        var column = 0;
        for (var leaf = 0; leaf < codes.Length; leaf++)
            column += ((leaves >> leaf) & 1) * codes[leaf][path.Left[leaf]];
        return column;
    }

    private sealed class Path(int[] left, int stack)
    {
        public int[] Left { get; } = left;

        public int Stack { get; set; } = stack;

        public List<int> Columns { get; } = [];

        public void Enter(ChainState state)
        {
            Stack = state.Stack;
            if (state.Birth.Leaves != 0)
                Columns.Add(state.Birth.Leaves);
            for (var leaf = 0; leaf < Left.Length; leaf++)
                Left[leaf] -= (state.Birth.Leaves >> leaf) & 1;
        }
    }
}
