namespace Tkf91.Classics.Pairwise.General;

/// <summary>
/// Where no further dash costs more than the one before, an older start that overtakes a newer one stays ahead. So the
/// starts that will ever be best form a stack, newest on top, and a cell takes logarithmic time.
/// </summary>
internal sealed class ConvexGapLine(double[] costs) : GapLine
{
    private readonly Stack<Start> starts = new();

    public override (double Score, int Length) BestInto(int position) =>
        starts.TryPeek(out var best) ? (Into(position, best), position - best.Position) : (double.NegativeInfinity, 0);

    public override void Offer(int position, double score)
    {
        var next = position + 1;
        if (starts.TryPeek(out var top) && top.BestUntil < next)
            starts.Pop();

        var start = new Start(position, score, BestUntil: costs.Length - 1);
        if (next == costs.Length || (starts.TryPeek(out top) && !Beats(start, top, next)))
            return;

        while (starts.TryPeek(out top) && Beats(start, top, top.BestUntil))
            starts.Pop();

        starts.Push(starts.Count == 0 ? start : start with { BestUntil = LastWin(start, top) });
    }

    /// <summary>The new start wins at the next position, and loses where the older one's reign ends.</summary>
    private int LastWin(Start start, Start older)
    {
        var (won, lost) = (start.Position + 1, older.BestUntil);
        while (lost - won > 1)
        {
            // Most reigns are short, so the probes move out by doubling before they halve.
            var probe = Math.Min(2 * won - start.Position, (won + lost) / 2);
            (won, lost) = Beats(start, older, probe) ? (probe, lost) : (won, probe);
        }

        return won;
    }

    private bool Beats(Start start, Start older, int position) => Into(position, start) >= Into(position, older);

    private double Into(int position, Start start) => start.Score - costs[position - start.Position];

    private readonly record struct Start(int Position, double Score, int BestUntil);
}
