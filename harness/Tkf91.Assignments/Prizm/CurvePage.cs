using Tkf91.Assignments.Classics;
using Tkf91.Classics.Prizm;

namespace Tkf91.Assignments.Prizm;

/// <summary>Draws the curve above a dot plot of the best blocks. Its size does not grow with the genomes.</summary>
internal sealed class CurvePage(ShownCurve shown)
{
    private const int Width = 780;
    private const int Height = 260;

    private readonly Curve curve = shown.Curve;

    public string Render()
    {
        var pieces = Pieces();
        var exact = (shown.Exact ?? []).Index().GroupBy(at => Pixel(at.Index), at => at.Item);
        var dots =
            from point in curve.Points
            where point.Identity > curve.Chance
            select $"M{Pixel(point.Start)} {YOfB(point.BlockStart + curve.Window)}h0";
        var regions = curve.Regions.Select(one => new { At = X(one.Start), Width = Math.Max(1, X(one.Length)) });
        var model = new
        {
            Summary = shown.Summary(),
            shown.NameA,
            shown.NameB,
            Width,
            Height,
            curve.Chance,
            ChanceY = Y(curve.Chance),
            Estimate = string.Concat(pieces.Select(Line)),
            Band = string.Concat(pieces.Select(Band)),
            Exact = string.Join(' ', exact.Select(column => $"{column.Key},{Y(column.Average())}")),
            Dots = string.Concat(dots.Distinct()),
            Regions = regions.Distinct(),
            Identities = Enumerable.Range(3, 8).Select(tenths => new { Label = $"{tenths}0%", At = Y(tenths / 10.0) }),
            TicksA = Ticks(shown.LengthA).Select(position => new { Label = $"{position:N0}", At = X(position) }),
            TicksB = Ticks(shown.LengthB).Select(position => new { Label = $"{position:N0}", At = YOfB(position) }),
        };
        return ToolPage.Render("Homology curve", shown.Subject, typeof(CurvePage), "curve.html", model);
    }

    private static double Y(double identity) => Math.Round(Height * (1 - Math.Clamp(identity, 0.25, 1)) / 0.75, 1);

    // The windows that share a pixel are drawn as their mean, in a band that holds them all.
    private static string Line(List<IGrouping<double, CurvePoint>> piece) =>
        $"M{string.Join(' ', piece.Select(column => $"{column.Key},{Y(column.Average(one => one.Identity))}"))}h0";

    private static string Band(List<IGrouping<double, CurvePoint>> piece)
    {
        var upper = piece.Select(column => $"{column.Key},{Y(column.Max(one => one.Identity + 2 * one.Deviation))}");
        var lower = piece.Select(column => $"{column.Key},{Y(column.Min(one => one.Identity - 2 * one.Deviation))}");
        return $"M{string.Join(' ', upper.Concat(lower.Reverse()))}z";
    }

    private static IEnumerable<int> Ticks(int length)
    {
        var power = (int)Math.Pow(10, Math.Floor(Math.Log10(length / 7.0)));
        var step = power * ((int[])[1, 2, 5, 10]).First(factor => power * factor >= length / 7.0);
        return Enumerable.Range(0, length / step + 1).Select(tick => tick * step);
    }

    /// <summary>The windows by pixel. The curve breaks off where windows of unknown letters are left out.</summary>
    private List<List<IGrouping<double, CurvePoint>>> Pieces()
    {
        List<List<IGrouping<double, CurvePoint>>> pieces = [];
        foreach (var column in curve.Points.GroupBy(point => Pixel(point.Start)))
        {
            if (pieces.Count == 0 || column.First().Start > pieces[^1][^1].Last().Start + curve.Window)
                pieces.Add([]);
            pieces[^1].Add(column);
        }

        return pieces;
    }

    private double X(double position) => Math.Round(Width * position / shown.LengthA, 1);

    private double Pixel(int windowStart) => Math.Round(X(windowStart + curve.Window / 2.0));

    private double YOfB(double position) => Math.Round(Height * (1 - Math.Min(position / shown.LengthB, 1)));
}
