using Tkf91.Reference.Numerics;

namespace Tkf91.Reference.Trees.Chain;

/// <summary>
/// All that the chain can do within one cell: closing nodes, and silent births, which form loops. With F for a stack
/// and G for a site,
///   F(stack) = closing·F(rest) + birth·G(site),    G(site) = loud births + Σ silent descent·F(stack after it).
/// Gaussian elimination, once for all cells, turns these into a list of updates: the paper's (I − Q)⁻¹, kept sparse.
/// It is done in <see cref="WideNumber"/>, since 1 − Q loses most of a double's digits when λ is near μ.
/// </summary>
internal sealed class SilentPaths<T>
    where T : unmanaged, IWeight<T>
{
    private readonly Update[] updates;

    /// <summary>The variables are the stacks, followed by the sites.</summary>
    public SilentPaths(ChainStates states, ChainFactors factors)
    {
        var rows = Equations(states, factors);
        var order = DeepestFirst(states);
        var users = Array.ConvertAll(rows, _ => new HashSet<int>());
        for (var variable = 0; variable < rows.Length; variable++)
        {
            foreach (var used in rows[variable].Keys)
                users[used].Add(variable);
        }

        var list = new List<Update>();
        foreach (var variable in order)
        {
            // No loud birth feeds a stack directly, so a stack has nothing to pass on in this direction.
            var isSite = variable >= states.Stacks.Count;
            var row = rows[variable];
            foreach (var used in row.Keys)
                users[used].Remove(variable);

            // The best path takes no loop.
            if (row.Remove(variable, out var loop) && !T.KeepsTheBest)
            {
                var repeats = WideNumber.One / (WideNumber.One - loop);
                list.Add(new(variable, variable, T.From(loop * repeats)));
                foreach (var used in row.Keys.ToArray())
                    row[used] *= repeats;
            }

            foreach (var user in users[variable].Order())
            {
                rows[user].Remove(variable, out var factor);
                if (isSite)
                    list.Add(new(user, variable, T.From(factor)));
                foreach (var (used, weight) in row)
                {
                    Add(rows[user], used, factor * weight);
                    users[used].Add(user);
                }
            }
        }

        foreach (var variable in Enumerable.Reverse(order))
            list.AddRange(rows[variable].Select(term => new Update(variable, term.Key, T.From(term.Value))));
        updates = [.. list];
    }

    public int Count => updates.Length;

    /// <summary>From the loud births of each site and the weight of the end, to every F and G.</summary>
    public void Solve(Span<T> values)
    {
        foreach (ref readonly var update in updates.AsSpan())
            values[update.Target] += update.Factor * values[update.Source];
    }

    /// <summary>The other way: from the weight of arriving at each stack, to that of reaching each site.</summary>
    public void Spread(Span<T> values)
    {
        for (var index = updates.Length - 1; index >= 0; index--)
        {
            ref readonly var update = ref updates[index];
            values[update.Source] += update.Factor * values[update.Target];
        }
    }

    private static Dictionary<int, WideNumber>[] Equations(ChainStates states, ChainFactors factors)
    {
        var firstSite = states.Stacks.Count;
        var rows = new Dictionary<int, WideNumber>[firstSite + states.StatesBySite.Count];
        for (var variable = 0; variable < rows.Length; variable++)
            rows[variable] = [];

        for (var stack = ChainStates.End + 1; stack < firstSite; stack++)
        {
            var (rest, top) = states.Stacks[stack];
            Add(rows[stack], rest, factors.Closing(top));
            Add(rows[stack], firstSite + states.SiteOfStack[stack], factors.GivingBirth(top));
        }

        foreach (var state in states.All.Where(state => state.Birth.Leaves == 0))
            Add(rows[firstSite + state.Site], state.Stack, factors.Descent(state.Birth, column: 0));
        return rows;
    }

    // A site goes just after the stacks that it tops. Then only sites with silent births ever gain terms.
    private static int[] DeepestFirst(ChainStates states)
    {
        var firstSite = states.Stacks.Count;
        var depths = new int[firstSite + states.StatesBySite.Count];
        for (var stack = ChainStates.End + 1; stack < firstSite; stack++)
        {
            depths[stack] = depths[states.Stacks[stack].Rest] + 2;
            depths[firstSite + states.SiteOfStack[stack]] = depths[stack] - 1;
        }

        return [.. Enumerable.Range(0, depths.Length).OrderByDescending(variable => depths[variable])];
    }

    private static void Add(Dictionary<int, WideNumber> row, int variable, WideNumber weight)
    {
        if (weight.IsZero)
            return;

        var old = row.GetValueOrDefault(variable);
        var larger = (weight - old).IsNegative ? old : weight;
        row[variable] = T.KeepsTheBest ? larger : old + weight;
    }

    private readonly record struct Update(int Target, int Source, T Factor);
}
