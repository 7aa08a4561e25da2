namespace Tkf91.Classics.Edits;

/// <summary>Tries ever larger budgets of edits, until the band that one allows reaches the last cell.</summary>
internal static class DistanceSearch
{
    public const long MostWork = 1_000_000_000_000;

    private const int FirstSpare = 128;

    public static (int Distance, List<BandRow> Checkpoints) Run(EditTable table, long mostWork = MostWork)
    {
        var (rows, columns) = (table.Down.Length, table.Across.Length);
        var largest = (long)rows * columns <= mostWork ? rows : (int)Math.Min(rows, mostWork / rows);
        var unavoidable = rows - columns;
        var spare = (double)FirstSpare;
        while (unavoidable <= largest)
        {
            var goal = new Goal(rows, columns, (int)Math.Min(unavoidable + spare, largest));
            var (last, checkpoints) = table.Descend(BandRow.Top, goal);
            if (last.Row == rows && last.ScoreAt(columns) <= goal.Budget)
                return (last.ScoreAt(columns), checkpoints);
            if (goal.Budget == largest)
                break;

            // A budget that lasted for half of the rows is probably half of what is needed.
            spare *= Math.Clamp(1.1 * rows / last.Row, 1.5, 4);
        }

        throw new ClassicsInputException(
            $"Texts of {rows:N0} and {columns:N0} characters may be at most {largest:N0} edits apart for "
                + "edit-distance, and these are further. Use genome-alignment instead."
        );
    }
}
