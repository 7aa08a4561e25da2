public static class Padding
{
    // Tries each sequence flush left and flush right.
    public static (int, string[]) SumOfPairs(string[] sequences)
    {
        var width = sequences.Max(text => text.Length);
        string[] Rows(int choice) =>
            [.. sequences.Select((text, s) => (choice >> s & 1) == 1 ? text.PadLeft(width, '-') : text.PadRight(width, '-'))];

        var best = Enumerable.Range(0, 1 << sequences.Length).Select(Rows).MinBy(Cost)!;
        return (Cost(best), best);
    }

    private static int Cost(string[] rows) =>
        rows.Sum(one => rows.Sum(other => one.Zip(other).Count(pair => pair.First != pair.Second))) / 2;
}
