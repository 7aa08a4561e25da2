using Tkf91.Grader.Records;

namespace Tkf91.Grader.Scoring;

internal static class Ranking
{
    /// <summary>
    /// One more than the number of those that are clearly faster, so that nobody ranks below one whose interval
    /// overlaps theirs alone.
    /// </summary>
    public static int Place(Estimate own, IEnumerable<Estimate> field) =>
        1 + field.Count(other => other.Low > own.High);
}
