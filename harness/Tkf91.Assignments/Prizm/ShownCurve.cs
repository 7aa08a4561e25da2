using Tkf91.Classics.Prizm;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Prizm;

/// <summary>A curve as the tool prints it. Positions count from 1 for people, and from 0 in JSON.</summary>
/// <param name="Exact">The exact curve at every position, if it was asked for.</param>
internal sealed record ShownCurve(Curve Curve, double[]? Exact, int LengthA, int LengthB)
{
    private const int MostRows = 40;
    private const int BarWidth = 30;

    public string NameA { get; init; } = "a";

    public string NameB { get; init; } = "b";

    public string Subject => $"{NameA} ({LengthA:N0} letters) in {NameB} ({LengthB:N0} letters)";

    public Values Json()
    {
        double[] Each(Func<CurvePoint, double> value) => [.. Curve.Points.Select(value)];
        static Values Region(ConservedRegion region) =>
            new()
            {
                ["start"] = region.Start,
                ["length"] = region.Length,
                ["blockStart"] = region.BlockStart,
                ["identity"] = region.Identity,
            };

        var json = new Values
        {
            [CurveEstimate.Identities] = Each(point => point.Identity),
            ["deviations"] = Each(point => point.Deviation),
            ["starts"] = Each(point => point.Start),
            ["blockStarts"] = Each(point => point.BlockStart),
            ["window"] = Curve.Window,
            ["wordLength"] = Curve.WordLength,
            ["chance"] = Curve.Chance,
            ["regions"] = Curve.Regions.Select(Region).ToArray(),
        };
        return Exact is null ? json : json.With(new() { ["exact"] = Each(point => Exact[point.Start]) });
    }

    public string Text()
    {
        var windows = Curve.Points.Count <= MostRows ? Windows(withBars: true) : "--table lists every window.";
        return $"{Subject}\n{Summary()}\n\n{windows}";
    }

    public string Windows() => Windows(withBars: false);

    /// <summary>The facts, and the longest regions.</summary>
    public string Summary()
    {
        var above = Curve.Points.Count(point => point.Identity > Curve.Chance);
        string[][] facts =
        [
            ["windows", $"{Curve.Points.Count:N0} of {Curve.Window:N0} letters, with words of {Curve.WordLength}"],
            ["chance", $"{Curve.Chance:0.000}, which 1% of shuffled windows exceed, and {above:N0} of these"],
            [
                "regions",
                $"{Curve.Regions.Count:N0}{(Curve.Regions.Count > MostRows ? $"; the {MostRows} longest follow" : "")}",
            ],
        ];
        static string[] Row(ConservedRegion one) =>
            [$"{one.Start + 1}", $"{one.Start + one.Length}", $"{one.Identity:0.000}", $"{one.BlockStart + 1}"];

        var longest = Curve.Regions.OrderByDescending(one => one.Length).Take(MostRows).OrderBy(one => one.Start);
        var regions = TextTable.Format(
            [
                ["from", "to", "identity", "near in B"],
                .. longest.Select(Row),
            ],
            0,
            1,
            2,
            3
        );
        return TextTable.Format(facts) + (Curve.Regions.Count == 0 ? "" : $"\n\n{regions}");
    }

    private string Windows(bool withBars)
    {
        string[] OnlyIf(bool isWanted, Func<string> cell) => isWanted ? [cell()] : [];
        string Bar(double identity) => new('#', (int)Math.Round(BarWidth * (identity - 0.25) / 0.75));
        string[] Row(CurvePoint point) =>
            [
                $"{point.Start + 1}",
                $"{point.Identity:0.000}",
                $"{point.Deviation:0.000}",
                $"{point.BlockStart + 1}",
                .. OnlyIf(Exact is not null, () => $"{Exact![point.Start]:0.000}"),
                .. OnlyIf(withBars, () => Bar(point.Identity)),
            ];

        string[] numbers = ["window", "identity", "deviation", "block", .. OnlyIf(Exact is not null, () => "exact")];
        string[] heading = [.. numbers, .. OnlyIf(withBars, () => "")];
        return TextTable.Format([heading, .. Curve.Points.Select(Row)], [.. Enumerable.Range(0, numbers.Length)]);
    }
}
