namespace Tkf91.Grader.Records;

/// <summary>The time for one cell on inputs of one length.</summary>
internal sealed record CellTime(int Length, double Nanoseconds)
{
    /// <summary>One for each length, from the shortest up.</summary>
    public static List<CellTime> Averaged(IEnumerable<CellTime> times)
    {
        // Trimming keeps a round that another program disturbed from moving the result.
        static double Mean(List<double> values)
        {
            var cut = values.Count / 5;
            return Math.Exp(values.Order().Skip(cut).SkipLast(cut).Average(Math.Log));
        }

        var byLength = times.GroupBy(time => time.Length, time => time.Nanoseconds).OrderBy(same => same.Key);
        return [.. byLength.Select(same => new CellTime(same.Key, Mean([.. same])))];
    }
}
