using Tkf91.Classics.Blast;
using Tkf91.Classics.Scoring;

namespace Tkf91.Assignments.Blast;

/// <summary>The library, with the contract's signature.</summary>
internal static class BlastReference
{
    public static (int[][] Segments, double Sensitivity) Blast(
        string query,
        string[] database,
        string alphabet,
        double[] scores,
        int wordLength,
        int threshold,
        int dropOff,
        int minScore,
        int existing
    ) =>
        Search(
            query,
            database,
            new(SubstitutionsOf(alphabet, scores), wordLength, threshold, dropOff, minScore),
            existing
        );

    public static (int[][] Segments, double Sensitivity) Search(
        string query,
        string[] database,
        BlastSettings settings,
        int existing
    )
    {
        var found = BlastSearch.Find([query], database, settings).Segments;
        int[][] rows =
        [
            .. found.Select(one => new[] { one.Record, one.QueryStart, one.RecordStart, one.Length, one.Score }),
        ];
        return (rows, new BlastSensitivity(found.DistinctBy(one => one.Record).Count(), existing).Ratio);
    }

    public static Substitutions SubstitutionsOf(string alphabet, double[] scores) =>
        alphabet == "ACGT" ? Substitutions.Simple(scores[0], scores[1]) : new("The matrix", alphabet, scores);
}
