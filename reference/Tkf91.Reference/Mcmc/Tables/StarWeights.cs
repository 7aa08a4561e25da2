using System.Runtime.CompilerServices;
using Tkf91.Reference.Mcmc.Histories;

namespace Tkf91.Reference.Mcmc.Tables;

/// <summary>
/// What the columns so far mean for the next one. The first four are the children that kept the node's link.
/// </summary>
internal enum StarState
{
    BothLost = Links.None,
    FirstKept = Links.First,
    SecondKept = Links.Second,
    BothKept = Links.Children,

    /// <summary>The second child has had an insertion, so the first can have no more.</summary>
    InSecond,

    /// <summary>The parent's link did not reach the node, so neither child can have an insertion.</summary>
    NodeLost,
}

/// <summary>
/// The weights of the columns around a node. Its three branches merge into one path in exactly one way: each link of
/// the node is followed by the first child's insertions, then by the second's, and then by what comes next on the
/// parent's branch.
/// </summary>
internal sealed class StarWeights
{
    /// <summary>The column of a link that only the node has.</summary>
    public const Links Silent = Links.Node;

    private const int StateCount = 6;
    private const int ColumnCount = 16;

    private readonly double[] byColumn = new double[ColumnCount];
    private readonly double[] factors = new double[StateCount * ColumnCount];

    // By column: its weight from each state, with any number of silent links before it.
    private readonly ByState[] steps = new ByState[ColumnCount];

    // The same for the first child's insertion where the second has lost the link, which leads to another state.
    private readonly ByState stepOfFirstAfterLoss;
    private readonly ByState silentRuns;

    public StarWeights(Branch parent, Branch first, Branch second, bool hasSilentLinks = true)
    {
        for (var kept = Links.None; kept <= Links.Children; kept++)
        {
            var fates =
                (kept.HasAny(Links.First) ? first.Match : first.Deletion)
                * (kept.HasAny(Links.Second) ? second.Match : second.Deletion);
            byColumn[(int)(kept | Links.Match)] = parent.Match * fates;
            byColumn[(int)(kept | Links.Insertion)] = parent.Insertion * fates;
        }

        byColumn[(int)Links.Parent] = parent.Deletion;
        byColumn[(int)Links.First] = first.Insertion;
        byColumn[(int)Links.Second] = second.Insertion;
        if (!hasSilentLinks)
            byColumn[(int)Silent] = 0;

        for (var index = 0; index < factors.Length; index++)
            factors[index] = FactorFor((StarState)(index / ColumnCount), (Links)(index % ColumnCount));

        var silent = this[Silent];
        silentRuns = ForEachState(state => Factor(state, Silent) * silent / (1 - silent));
        for (var column = Links.None; (int)column < ColumnCount; column++)
            steps[(int)column] = Step(column, to: After(StarState.BothKept, column));
        stepOfFirstAfterLoss = Step(Links.First, to: StarState.FirstKept);

        double FactorFor(StarState state, Links column) =>
            (column, state) switch
            {
                (Links.First, StarState.InSecond or StarState.NodeLost) => 0,
                (Links.First, StarState.BothLost or StarState.SecondKept) => first.AfterDeletion,
                (Links.Second, StarState.NodeLost) => 0,
                (Links.Second, StarState.BothLost or StarState.FirstKept) => second.AfterDeletion,
                (_, StarState.NodeLost) when !column.HasAny(Links.Parent) => parent.AfterDeletion,
                _ => 1,
            };
    }

    /// <summary>Without the odds of its letters.</summary>
    public double this[Links column] => byColumn[(int)column];

    /// <summary>The state that a column leads to.</summary>
    public static StarState After(StarState state, Links column) =>
        column switch
        {
            Links.Parent => StarState.NodeLost,
            Links.First => (StarState)((Links)state | Links.First),
            Links.Second => StarState.InSecond,
            _ => (StarState)(column & Links.Children),
        };

    /// <summary>What a column's weight is multiplied by in a state: κ, 1, or 0 where it cannot come.</summary>
    public double Factor(StarState state, Links column) => factors[(int)state * ColumnCount + (int)column];

    /// <summary>How much each state suits the columns that follow it, as far as that differs between states.</summary>
    public ByState Before(ReadOnlySpan<Links> following)
    {
        // The state remembers the second child's fate across the first child's insertions.
        var insertions = following.IndexOfAnyExcept(Links.First);
        Span<double> weights = stackalloc double[StateCount];
        for (var state = StarState.BothLost; state <= StarState.NodeLost; state++)
        {
            var weight = following.IsEmpty ? 1 : Factor(state, following[0]);
            if (insertions > 0 && weight > 0)
                weight *= Factor(After(state, Links.First), following[insertions]);
            weights[(int)state] = weight;
        }

        return ByState.From(weights);
    }

    /// <summary>
    /// Lets any number of silent links come first, each of which leaves both children without the link.
    /// </summary>
    public ByState WithSilentLinks(in ByState rest) => rest + silentRuns * rest[StarState.BothLost];

    /// <summary>The weight of going on with a link of the node that these neighbours have too.</summary>
    /// <param name="neighbours">At least one.</param>
    /// <param name="odds">Of their letters.</param>
    /// <param name="rest">The weight of all that follows.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ByState Through(Links neighbours, double odds, in ByState rest) =>
        steps[(int)(neighbours | Links.Node)] * (odds * rest[(StarState)(neighbours & Links.Children)]);

    /// <summary>
    /// The same for a bead by itself. If it has just one neighbour, the node need not have a link there.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ByState Alone(Links neighbours, in ByState rest)
    {
        // With a return in each branch, the JIT would keep the sum in memory.
        var sum = Through(neighbours, odds: 1, rest);
        if (neighbours == Links.Parent)
        {
            sum += steps[(int)Links.Parent] * rest[StarState.NodeLost];
        }
        else if (neighbours == Links.Second)
        {
            sum += steps[(int)Links.Second] * rest[StarState.InSecond];
        }
        else if (neighbours == Links.First)
        {
            var afterLoss = stepOfFirstAfterLoss * rest[StarState.FirstKept];
            sum += steps[(int)Links.First] * rest[StarState.BothKept] + afterLoss;
        }

        return sum;
    }

    private static ByState ForEachState(Func<StarState, double> weight) =>
        ByState.From([.. Enum.GetValues<StarState>().Select(weight)]);

    private ByState Step(Links column, StarState to) =>
        WithSilentLinks(ForEachState(state => After(state, column) == to ? Factor(state, column) * this[column] : 0));
}
