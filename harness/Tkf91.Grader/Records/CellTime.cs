namespace Tkf91.Grader.Records;

/// <summary>The time for one cell on inputs of one length.</summary>
internal sealed record CellTime(int Length, double Nanoseconds)
{
    /// <summary>One for each length, from the shortest up.</summary>
    public static List<CellTime> Averaged(IEnumerable<CellTime> times)
    {
        static double Mean(List<double> values) => values.Count > 1 ? Estimate.OfRatios(values).Value : values[0];

        var byLength = times.GroupBy(time => time.Length, time => time.Nanoseconds).OrderBy(same => same.Key);
        return [.. byLength.Select(same => new CellTime(same.Key, Mean([.. same])))];
    }
}
