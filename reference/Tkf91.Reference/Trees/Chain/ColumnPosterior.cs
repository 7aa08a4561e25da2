using Tkf91.Reference.Numerics;
using Tkf91.Reference.Trees.Cells;

namespace Tkf91.Reference.Trees.Chain;

/// <summary>
/// The posterior probability of columns, by the forward-backward method. The table gives the weight of all that
/// follows a birth, and a pass the other way gives that of all that precedes it.
/// </summary>
internal sealed class ColumnPosterior(Family family, TreeOptions options)
{
    private readonly ChainRule<ScaledDouble> rule = new(family);

    /// <summary>
    /// A share of the probability that these leaves' next letters are homologous to one another and to no other. The
    /// same column has a share in every cell that differs only in the other leaves.
    /// </summary>
    /// <param name="left">The letters left before the column, by leaf.</param>
    /// <param name="leaves">A bit for each leaf with a letter in it.</param>
    /// <param name="probability">The share.</param>
    public delegate void Listener(ReadOnlySpan<int> left, int leaves, double probability);

    /// <summary>Returns the log likelihood of the histories that it summed.</summary>
    public double Tell(Listener listener)
    {
        family.RefuseContradiction();
        using var table = new Table<ScaledDouble>(family, rule, options, goesBack: true);
        var total = ChainAligner.FillPossible(table);
        var lattice = table.Lattice;
        var walk = new LatticeWalk(family, lattice, options.Cancellation);
        var reaching = new ScaledDouble[rule.VariableCount];

        var current = EmptyPlane(lattice, lattice.PlaneCount - 1);
        try
        {
            current![lattice.CellCount - 1][rule.States.Start] = rule.StartWeight;
            foreach (var after in table.Backwards())
            {
                using var finished = current!;
                current = EmptyPlane(lattice, finished.Index - 1);
                var before = new PlanePair<ScaledDouble>(finished, current);
                walk.Descend(finished.Index, Visit);

                void Visit(long cell, ReadOnlySpan<Step> steps)
                {
                    ReachSites(before[cell], reaching);
                    foreach (var step in steps)
                    {
                        var through = Take(step, reaching, before[step.Cell], after[step.Cell]);
                        listener(walk.Left, step.Leaves, through.ShareOf(total));
                    }
                }
            }
        }
        finally
        {
            current?.Dispose();
        }

        return total.Log();
    }

    private Plane<ScaledDouble>? EmptyPlane(Lattice lattice, int index)
    {
        var plane = index < 0 ? null : new Plane<ScaledDouble>(lattice, index, rule.Width);
        plane?.Fill(ScaledDouble.Zero);
        return plane;
    }

    private void ReachSites(ReadOnlySpan<ScaledDouble> arriving, Span<ScaledDouble> reaching)
    {
        for (var stack = 0; stack < arriving.Length; stack++)
            reaching[stack] = arriving[stack].Tidied();
        reaching[arriving.Length..].Fill(ScaledDouble.Zero);
        rule.Silent.Spread(reaching);
    }

    // Passes the weight on to the step's cell, and gives that of all histories that take the step.
    private ScaledDouble Take(Step step, ScaledDouble[] reaching, Span<ScaledDouble> before, Span<ScaledDouble> after)
    {
        var sites = reaching.AsSpan(rule.Width);
        var states = rule.StatesReaching(step.Leaves);
        var descents = rule.Descents(step.Leaves, step.Column);
        var through = ScaledDouble.Zero;
        for (var index = 0; index < states.Length; index++)
        {
            var (site, _, stack) = states[index];
            var arriving = sites[site] * descents[index];
            before[stack] += arriving;
            through += arriving * after[stack];
        }

        return through;
    }
}
