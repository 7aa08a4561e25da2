namespace Tkf91.Grader.Profiling.Notes;

/// <summary>What was counted in a call of so many cells.</summary>
internal readonly record struct Count(long Cells, long Value);

/// <summary>A count at three lengths, each twice the one before.</summary>
internal sealed record Growth(Count Short, Count Middle, Count Long)
{
    // The rate of a count that follows the letters halves with each doubling. One that follows the cells stays.
    private const double LeastKeptRate = 0.75;

    /// <summary>What each further cell adds. 0 if the count is fixed, or grows only with the letters.</summary>
    public double PerCell
    {
        get
        {
            var earlier = Rate(Short, Middle);
            var later = Rate(Middle, Long);
            var followsCells = earlier > 0 && later >= LeastKeptRate * earlier;

            // What the rate has lost is half of the letters' part in it.
            var withoutLetters = earlier - 2 * (earlier - later);

            // A single step, such as a table that only long inputs need, must not pass for a rate.
            return followsCells ? Math.Min(earlier, withoutLetters) : 0;
        }
    }

    public string TimesPerCell =>
        $"{PerCell:0.#}" switch
        {
            "1" => "once",
            "2" => "twice",
            var number => $"{number} times",
        };

    public IEnumerable<Count> All => [Short, Middle, Long];

    /// <summary>The evidence, with a line for the cells and one for each count.</summary>
    public static string Table(IReadOnlyList<(string Name, Growth Growth)> rows)
    {
        static string Line(string name, IEnumerable<long> values) =>
            $"{name, -12}{string.Concat(values.Select(value => $"{value, 14:N0}"))}";

        var cells = Line("Cells", rows[0].Growth.All.Select(count => count.Cells));
        var counts = rows.Select(row => Line(row.Name, row.Growth.All.Select(count => count.Value)));
        return string.Join('\n', counts.Prepend(cells));
    }

    private static double Rate(Count from, Count to) =>
        to.Cells > from.Cells ? ((double)to.Value - from.Value) / (to.Cells - from.Cells) : 0;
}
