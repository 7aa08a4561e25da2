namespace Tkf91.Classics.Prizm;

/// <summary>
/// Reads regions off a curve. A large genome has many windows that exceed the chance level by luck, but their best
/// blocks lie anywhere, while those of a homologous region follow one another.
/// </summary>
internal static class Regions
{
    // A window needs no neighbour if it is so far above chance.
    private const double ClearMargin = 0.05;

    // A region bridges fewer windows than this.
    private const int Reach = 4;

    public static List<ConservedRegion> Of(IEnumerable<CurvePoint> points, int window, double chance)
    {
        var runs = new List<List<CurvePoint>>();
        foreach (var point in points.Where(point => point.Identity > chance))
        {
            var run = runs.TakeLast(Reach).LastOrDefault(run => Follows(run[^1], point, window));
            if (run is null)
                runs.Add([point]);
            else
                run.Add(point);
        }

        var clear = runs.Where(run => run.Count > 1 || run[0].Identity >= chance + ClearMargin);
        return [.. clear.Select(run => Joined(run, window))];
    }

    private static bool Follows(CurvePoint last, CurvePoint next, int window)
    {
        var step = next.Start - last.Start;
        var drift = next.BlockStart - last.BlockStart - step;
        return step <= Reach * window && Math.Abs(drift) < 2 * window;
    }

    private static ConservedRegion Joined(List<CurvePoint> run, int window)
    {
        var identity = Math.Round(run.Average(point => point.Identity), HomologyCurve.Digits);
        return new(run[0].Start, run[^1].Start + window - run[0].Start, run[0].BlockStart, identity);
    }
}
