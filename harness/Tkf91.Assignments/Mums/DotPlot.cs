using Tkf91.Assignments.Classics;
using Tkf91.Classics.Mums;

namespace Tkf91.Assignments.Mums;

/// <summary>
/// A stroke for each match, with A along the bottom and B up the side. Matches that fall on the same pixels share a
/// stroke, so the page is as small for genomes as for genes.
/// </summary>
internal static class DotPlot
{
    private const int Side = 640;
    private const int MostStrokes = 8000;

    /// <param name="facts">A name and a value each.</param>
    public static string Page(
        Genome a,
        Genome b,
        IReadOnlyList<Mum> matches,
        IReadOnlyList<Mum> chain,
        string[][] facts
    )
    {
        string Stroke(Mum match)
        {
            var (x, y) = (Pixel(match.StartA, a), Pixel(match.StartB, b));
            return $"M{x} {Side - y}l{Pixel(match.Length, a)} {-Pixel(match.Length, b)}";
        }

        // Of equal lengths, the first in A would all be drawn at the left edge, so they are scrambled.
        var strokes = matches
            .Except(chain)
            .OrderByDescending(match => match.Length)
            .ThenBy(match => WordFilter.Place((ulong)match.StartA, int.MaxValue))
            .Select(Stroke);
        string[] others = [.. strokes.Distinct().Take(MostStrokes + 1)];
        var model = new
        {
            Side,
            Facts = facts,
            NameA = a.Name,
            NameB = b.Name,
            TicksA = Ticks(a),
            TicksB = Ticks(b),
            Chain = string.Concat(chain.Select(Stroke).Distinct()),
            Others = string.Concat(others.Take(MostStrokes)),
            IsThinned = others.Length > MostStrokes,
        };
        return ToolPage.Render("Maximal unique matches", $"{a.Name} and {b.Name}", typeof(DotPlot), "dots.html", model);
    }

    private static int Pixel(long letters, Genome genome) =>
        (int)Math.Round((double)letters * Side / Math.Max(1, genome.Letters.Length));

    /// <summary>At most seven, a round number of letters apart.</summary>
    private static IEnumerable<object> Ticks(Genome genome)
    {
        var length = genome.Letters.Length;
        var steps =
            from power in Enumerable.Range(0, 9)
            from digit in (int[])[1, 2, 5]
            select digit * (int)Math.Pow(10, power);
        var step = steps.First(step => length / step < 7);
        return Enumerable
            .Range(0, length / step + 1)
            .Select(tick => new { At = Pixel(tick * step, genome), Label = $"{tick * step:N0}" });
    }
}
