using Bogus;
using Tkf91.Assignments.Classics;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Pam;

internal static class PamCases
{
    private const int Thousandths = 1000;

    // With this share, no letter can be replaced more often than it occurs.
    private const int RarestLetter = 11;

    private static readonly int[] UsualDistances = [40, 120, 250];

    public static IEnumerable<CaseKind> Kinds =>
        [
            new("one-step", "Two to four letters, at distance 1.", Share: 3, OneStep),
            new("powers", "Four letters, at distances from 2 to 300.", Share: 3, Powers),
            new("proteins", "Twenty letters, of which some pairs were never seen, at 40, 120 and 250.", 3, Proteins),
            new("diagonal", "Counts whose diagonal is filled in, and must be ignored.", Share: 1, Diagonal),
        ];

    private static IEnumerable<(string, Values)> OneStep(Randomizer random) =>
        from size in Enumerable.Range(2, 3)
        from item in CaseKind.Numbered($"{size}-letters", 2, () => Line(random, size, distance: 1))
        select item;

    private static IEnumerable<(string, Values)> Powers(Randomizer random) =>
        from distance in new[] { 2, 3, 7, 16, random.Int(17, 60), random.Int(61, 120), random.Int(121, 249), 300 }
        select ($"distance-{distance}", Line(random, size: 4, distance));

    private static IEnumerable<(string, Values)> Proteins(Randomizer random) =>
        from distance in UsualDistances
        select ($"pam-{distance}", Line(random, size: 20, distance, unseen: 0.2));

    private static IEnumerable<(string, Values)> Diagonal(Randomizer random) =>
        CaseKind.Numbered("kept", 4, () => Line(random, random.Int(3, 5), random.Int(1, 50), hasDiagonal: true));

    /// <param name="unseen">The chance that a count is 0. Neighbours always have one, so no score is −∞.</param>
    private static Values Line(Randomizer random, int size, int distance, double unseen = 0, bool hasDiagonal = false)
    {
        var counts = new double[size, size];
        for (var a = 0; a < size; a++)
        {
            counts[a, a] = hasDiagonal ? random.Int(200, 900) : 0;
            for (var b = 0; b < a; b++)
                counts[a, b] = counts[b, a] = b < a - 1 && random.Double() < unseen ? 0 : random.Int(1, 99);
        }

        return new()
        {
            [PamMatrix.Counts] = PamMatrix.RowByRow(counts),
            [PamMatrix.Frequencies] = Shares(random, size),
            [PamMatrix.Distance] = distance,
        };
    }

    private static double[] Shares(Randomizer random, int size)
    {
        var spare = Thousandths - size * RarestLetter;
        var cuts = Enumerable.Range(1, size - 1).Select(_ => random.Int(0, spare)).Order().ToList();
        var widths = cuts.Append(spare).Zip(cuts.Prepend(0), (end, start) => end - start);
        return [.. widths.Select(width => (double)(width + RarestLetter) / Thousandths)];
    }
}
