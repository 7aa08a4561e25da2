using System.Runtime.CompilerServices;
using Tkf91.Reference.Mcmc.Histories;

namespace Tkf91.Reference.Mcmc.Tables;

/// <summary>
/// Sums over all paths around a node, with any number of silent links, and draws one as often as it weighs. A cell says
/// how many beads of each string are used up, and holds for each state the weight of all that is left.
/// </summary>
internal sealed class StarTable(Odds pi)
{
    // The strings that give a bead to a column.
    private const int FromInner = 1;
    private const int FromMiddle = 2;
    private const int FromOuter = 4;

    private ByState[] cells = [];

    /// <summary>How many cells it has filled so far.</summary>
    public long Work { get; private set; }

    /// <summary>Gives the weight of all paths, or 0 if the table is beyond the <see cref="TableLimits"/>.</summary>
    public double Fill(in StarStretch stretch)
    {
        var size = (stretch.Outer.Length + 1L) * (stretch.Middle.Length + 1) * (stretch.Inner.Length + 1);
        if (size > TableLimits.Cells)
            return 0;

        TableLimits.MakeRoom(ref cells, (int)size);
        Work += size;
        for (var i = stretch.Outer.Length; i >= 0; i--)
        {
            for (var j = stretch.Middle.Length; j >= 0; j--)
                FillRow(stretch, i, j);
        }

        var total = cells[0][stretch.Start];
        return TableLimits.IsTrusted(total) ? total : 0;
    }

    /// <summary>Appends a path through the stretch that was filled last.</summary>
    public void Draw(in StarStretch stretch, Random random, List<Links> path)
    {
        var (i, j, k) = (0, 0, 0);
        var state = stretch.Start;
        while (DrawColumn(stretch, i, j, k, state, random) is (not Links.None and var column, var strings))
        {
            path.Add(column);
            state = StarWeights.After(state, column);
            i += (strings & FromOuter) == 0 ? 0 : 1;
            j += (strings & FromMiddle) == 0 ? 0 : 1;
            k += strings & FromInner;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CellAt(in StarStretch stretch, int i, int j, int k) =>
        (i * (stretch.Middle.Length + 1) + j) * (stretch.Inner.Length + 1) + k;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<ByState> Row(in StarStretch stretch, int i, int j) =>
        cells.AsSpan(CellAt(stretch, i, j, 0), stretch.Inner.Length + 1);

    // Each cell waits for the one after it. So the step within the row is added last, and the others overlap that wait.
    private void FillRow(in StarStretch stretch, int i, int j)
    {
        var weights = stretch.Weights;
        var inner = stretch.Inner;
        var row = Row(stretch, i, j);
        var (hasOuter, hasMiddle) = (i < stretch.Outer.Length, j < stretch.Middle.Length);
        row.Clear();
        if (hasOuter)
            AddStepsOfOuter(stretch, i, j, row);
        if (!hasMiddle)
        {
            if (!hasOuter)
                row[^1] = weights.WithSilentLinks(stretch.End);
            for (var k = inner.Length - 1; k >= 0; k--)
                row[k] += weights.Alone(inner[k].Links, row[k + 1]);
            return;
        }

        var (links, odds) = (stretch.Middle[j].Links, stretch.Middle[j].Odds * pi);
        var next = Row(stretch, i, j + 1);
        row[^1] += weights.Alone(links, next[^1]);
        for (var k = inner.Length - 1; k >= 0; k--)
        {
            var matched = weights.Through(links | inner[k].Links, odds.Dot(inner[k].Odds), next[k + 1]);
            row[k] = row[k] + matched + weights.Alone(links, next[k]) + weights.Alone(inner[k].Links, row[k + 1]);
        }
    }

    /// <summary>
    /// Adds the ways on in which the outer string's bead comes next, with or without those of the others.
    /// </summary>
    private void AddStepsOfOuter(in StarStretch stretch, int i, int j, Span<ByState> row)
    {
        var weights = stretch.Weights;
        var inner = stretch.Inner;
        var (links, odds) = (stretch.Outer[i].Links, stretch.Outer[i].Odds * pi);
        var next = Row(stretch, i + 1, j);
        row[^1] += weights.Alone(links, next[^1]);
        for (var k = 0; k < inner.Length; k++)
        {
            var matched = weights.Through(links | inner[k].Links, odds.Dot(inner[k].Odds), next[k + 1]);
            row[k] += matched + weights.Alone(links, next[k]);
        }

        if (j == stretch.Middle.Length)
            return;

        var ofBoth = odds.Dot(stretch.Middle[j].Odds);
        (links, odds) = (links | stretch.Middle[j].Links, odds * stretch.Middle[j].Odds);
        next = Row(stretch, i + 1, j + 1);
        row[^1] += weights.Through(links, ofBoth, next[^1]);
        for (var k = 0; k < inner.Length; k++)
        {
            var matched = weights.Through(links | inner[k].Links, odds.Dot(inner[k].Odds), next[k + 1]);
            row[k] += matched + weights.Through(links, ofBoth, next[k]);
        }
    }

    /// <summary>The next column and the strings that give to it. No column means the end.</summary>
    private (Links, int) DrawColumn(in StarStretch stretch, int i, int j, int k, StarState state, Random random)
    {
        var left =
            (i < stretch.Outer.Length ? FromOuter : 0)
            | (j < stretch.Middle.Length ? FromMiddle : 0)
            | (k < stretch.Inner.Length ? FromInner : 0);
        var cell = CellAt(stretch, i, j, k);
        var rest = random.NextDouble() * cells[cell][state];
        if (left == 0)
            return (rest < stretch.End[state] ? Links.None : StarWeights.Silent, 0);

        // From all strings down to none, since a full column is by far the most common. Rounding may leave a little of
        // the draw over, which goes to the last choice that is possible.
        var chosen = (Links.None, 0);
        for (var strings = left; ; strings = (strings - 1) & left)
        {
            var (links, odds, next) = (Links.None, Odds.Even, cell);
            if ((strings & FromOuter) != 0)
                Take(stretch.Outer[i], CellAt(stretch, 1, 0, 0), ref links, ref odds, ref next);
            if ((strings & FromMiddle) != 0)
                Take(stretch.Middle[j], CellAt(stretch, 0, 1, 0), ref links, ref odds, ref next);
            if ((strings & FromInner) != 0)
                Take(stretch.Inner[k], 1, ref links, ref odds, ref next);

            foreach (var column in (ReadOnlySpan<Links>)[links | Links.Node, links])
            {
                var weight = stretch.Weights.Factor(state, column) * stretch.Weights[column];
                if (weight == 0)
                    continue;

                weight *= odds.Dot(pi) * cells[next][StarWeights.After(state, column)];
                if (weight > 0)
                    chosen = (column, strings);
                rest -= weight;
                if (rest < 0)
                    return chosen;
            }

            if (strings == 0)
                return chosen;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Take(in Bead bead, int step, ref Links links, ref Odds odds, ref int cell)
    {
        links |= bead.Links;
        odds *= bead.Odds;
        cell += step;
    }
}
