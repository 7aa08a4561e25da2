using Tkf91.Reference.Numerics;
using Tkf91.Reference.Trees.Cells;

namespace Tkf91.Reference.Trees.Chain;

/// <summary>
/// The backward recursion of Approach 1. A cell holds, for each stack of open nodes, the weight of going on from there
/// to give exactly the letters that are left. No term is negative, so it can also maximise and sample.
/// </summary>
internal sealed class ChainRule<T> : ICellRule<T>
    where T : unmanaged, IWeight<T>
{
    private readonly T[] variables;

    // The states whose birth reaches exactly these leaves, and their weights for each column that has come up.
    private readonly ChainState[][] statesByLeaves;
    private readonly int[] placesAmongLike;
    private readonly int[] firstOfSite;
    private readonly T[]?[] weightsByColumn;

    public ChainRule(Family family)
    {
        States = new(family.Tree);
        Factors = new(family);
        Silent = new(States, Factors);
        StartWeight = T.From(family.Tree.NoBirths);
        variables = new T[VariableCount];
        weightsByColumn = new T[]?[family.ColumnCount];

        var lists = new List<ChainState>[1 << family.Tree.LeafCount];
        var places = new List<int>();
        firstOfSite = new int[States.StatesBySite.Count];
        foreach (var (site, states) in States.StatesBySite.Index())
        {
            firstOfSite[site] = places.Count;
            foreach (var state in states)
            {
                var like = lists[state.Birth.Leaves] ??= [];
                places.Add(like.Count);
                like.Add(state);
            }
        }

        statesByLeaves = Array.ConvertAll(lists, like => like.ToArray());
        placesAmongLike = [.. places];
    }

    public ChainStates States { get; }

    public ChainFactors Factors { get; }

    public SilentPaths<T> Silent { get; }

    public int Width => States.Stacks.Count;

    /// <summary>The stacks, followed by the sites.</summary>
    public int VariableCount => Width + States.StatesBySite.Count;

    public double TermsPerCell => States.Count + Silent.Count;

    /// <summary>The weight of the immortal link's start, at <see cref="ChainStates.Start"/>.</summary>
    public T StartWeight { get; }

    public ChainState[] StatesReaching(int leaves) => statesByLeaves[leaves];

    /// <summary>The descent of each of <see cref="StatesReaching"/>, with the letters of a column.</summary>
    public T[] Descents(int leaves, int column) => weightsByColumn[column] ??= WorkOutDescents(leaves, column);

    /// <summary>The descent of a site's state with this index.</summary>
    public T Descent(int site, int index, int column) =>
        Descents(States.StatesBySite[site][index].Birth.Leaves, column)[placesAmongLike[firstOfSite[site] + index]];

    public void Fill(long cell, ReadOnlySpan<Step> steps, PlanePair<T> planes)
    {
        var values = variables.AsSpan();
        values.Fill(T.Zero);
        if (cell == 0)
            values[ChainStates.End] = T.From(WideNumber.One);

        var sites = values[Width..];
        foreach (var step in steps)
        {
            var states = statesByLeaves[step.Leaves];
            var descents = Descents(step.Leaves, step.Column);
            var after = planes[step.Cell];
            for (var index = 0; index < states.Length; index++)
                sites[states[index].Site] += descents[index] * after[states[index].Stack];
        }

        Silent.Solve(values);
        var stored = planes[cell];
        for (var stack = 0; stack < stored.Length; stack++)
            stored[stack] = values[stack].Tidied();
    }

    public T Total(ReadOnlySpan<T> lastCell) => (StartWeight * lastCell[States.Start]).Tidied();

    // Many states share a birth, and differ only in the nodes that are open below it.
    private T[] WorkOutDescents(int leaves, int column)
    {
        var births = statesByLeaves[leaves].Select(state => state.Birth);
        var descents = births.Distinct().ToDictionary(birth => birth, birth => T.From(Factors.Descent(birth, column)));
        return [.. births.Select(birth => descents[birth])];
    }
}
