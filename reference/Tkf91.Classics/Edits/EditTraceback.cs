namespace Tkf91.Classics.Edits;

/// <summary>
/// Walks back from the last cell, computing the rows below each checkpoint again. The score of the cell that the walk
/// has reached is known, and as a budget it leaves only a narrow band.
/// </summary>
internal sealed class EditTraceback(EditTable table, int distance)
{
    // No shortest transcript has more insertions than half of its edits, since the longer text runs down.
    private readonly char[] transcript = new char[table.Down.Length + distance / 2];
    private readonly char stepDown = table.IsSwapped ? 'I' : 'D';
    private readonly char stepAcross = table.IsSwapped ? 'D' : 'I';
    private ColumnBits[] trace = [];
    private Goal here = new(table.Down.Length, table.Across.Length, distance);
    private int written;

    public string Transcript(List<BandRow> checkpoints)
    {
        WalkThrough(checkpoints);
        while (here.Column > 0)
            Take(stepAcross);

        return new(transcript.AsSpan(^written));
    }

    private void WalkThrough(List<BandRow> checkpoints)
    {
        for (var index = checkpoints.Count - 1; index >= 0; index--)
        {
            var top = checkpoints[index];
            if (here.Row - top.Row <= WordStrip.Height)
                WalkUpTo(top);
            else
                WalkThrough(table.Descend(top, here).Checkpoints);
        }
    }

    private void WalkUpTo(BandRow top)
    {
        var window = top.Window(here, here.Row - top.Row)!;
        if (trace.Length < window.Steps.Length)
            trace = new ColumnBits[window.Steps.Length + WordStrip.Height];

        var down = table.Down.AsSpan(top.Row..here.Row);
        table.Narrow.Cross(down, table.Across.AsSpan(window.First), window.Steps, trace);
        while (here.Row > top.Row)
            Take(here.Column == window.First ? stepDown : LastStep(window));
    }

    private char LastStep(BandRow window)
    {
        if (table.Down[here.Row - 1] == table.Across[here.Column - 1])
            return 'M';

        var column = trace[here.Column - window.First - 1];
        var row = 1UL << (here.Row - window.Row - 1);
        if ((column.Level & row) == 0)
            return 'R';

        return (column.Rises & row) != 0 ? stepDown : stepAcross;
    }

    private void Take(char step)
    {
        written++;
        transcript[^written] = step;
        here = new(
            here.Row - (step == stepAcross ? 0 : 1),
            here.Column - (step == stepDown ? 0 : 1),
            here.Budget - (step == 'M' ? 0 : 1)
        );
    }
}
