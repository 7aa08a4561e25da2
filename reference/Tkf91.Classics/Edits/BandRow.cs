namespace Tkf91.Classics.Edits;

/// <summary>
/// A stretch of one row of the table. No score is below the true one, and those on a path within the budget are exact.
/// </summary>
/// <param name="Row">How many characters lie above it.</param>
/// <param name="First">The stretch's first column.</param>
/// <param name="Score">The score in that column.</param>
/// <param name="Steps">How each further score differs from the one to its left: by 0, a rise or a fall.</param>
internal sealed record BandRow(int Row, int First, int Score, byte[] Steps)
{
    public const byte Rise = 1;
    public const byte Fall = 2;

    public static BandRow Top { get; } = new(0, 0, 0, []);

    private int Last => First + Steps.Length;

    /// <summary>Beyond the stretch, a cell is reached by insertions.</summary>
    public int ScoreAt(int column) => Score + Change(First, Math.Min(column, Last)) + Math.Max(0, column - Last);

    /// <summary>A copy over the columns that matter in the next rows, or null if no path can keep the budget.</summary>
    public BandRow? Window(Goal goal, int rows)
    {
        var last = Math.Min(Last, goal.Column);
        var (first, firstScore) = (First, Score);

        // The overrun changes by at most 2 a column, so half as many columns can be skipped unseen.
        while (goal.Overrun(Row, first, firstScore) is > 0 and var overrun)
        {
            var next = first + (overrun + 1) / 2;
            if (next > last)
                return null;

            firstScore += Change(first, next);
            first = next;
        }

        var lastScore = firstScore + Change(first, last);
        while (goal.Overrun(Row, last, lastScore) is > 0 and var overrun)
        {
            var next = last - (overrun + 1) / 2;
            lastScore -= Change(next, last);
            last = next;
        }

        var steps = GC.AllocateUninitializedArray<byte>(goal.Reach(Row, last, lastScore, rows) - first);
        Steps.AsSpan(first - First, last - first).CopyTo(steps);
        steps.AsSpan(last - first).Fill(Rise);
        return new(Row, first, firstScore, steps);
    }

    private int Change(int from, int to)
    {
        var steps = Steps.AsSpan(from - First, to - from);
        return steps.Count(Rise) - steps.Count(Fall);
    }
}
