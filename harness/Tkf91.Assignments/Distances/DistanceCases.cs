using Bogus;
using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Sequences;
using Tkf91.Classics.Multiple;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Distances;

internal static class DistanceCases
{
    private static readonly string[] Equal = ["AA", "CC", "GG", "TT"];
    private static readonly string[] Transitions = ["AG", "GA", "CT", "TC"];
    private static readonly string[] Transversions = ["AC", "CA", "AT", "TA", "GC", "CG", "GT", "TG"];
    private static readonly string[] Gapped = ["A-", "C-", "G-", "T-", "-A", "-C", "-G", "-T", "--"];

    public static IEnumerable<CaseKind> Kinds =>
        [
            new("basics", "Rows without gaps, which differ in up to half of their sites.", Share: 4, Basics),
            new("gaps", "Rows with gaps, whose columns do not count.", Share: 2, WithGaps),
            new("saturation", "Rows at, just below and beyond the limit of each formula.", Share: 2, Saturation),
            new("real", "Aligned stretches of primates' mitochondrial DNA.", Share: 1, Real),
            new("no-sites", "Rows that are empty, or have a gap in each column.", Share: 1, NoSites) { IsMinor = true },
        ];

    private static IEnumerable<(string, Values)> Basics(Randomizer random)
    {
        yield return ("example", Rows(random, sites: 12, transitions: 2, transversions: 1));
        yield return ("equal", Rows(random, random.Int(5, 40), transitions: 0, transversions: 0));
        yield return ("only-transitions", Rows(random, random.Int(30, 60), random.Int(1, 9), transversions: 0));
        yield return ("only-transversions", Rows(random, random.Int(30, 60), transitions: 0, random.Int(1, 9)));
        foreach (var item in CaseKind.Numbered("mixed", 12, () => Mixed(random, gaps: 0)))
            yield return item;
    }

    private static IEnumerable<(string, Values)> WithGaps(Randomizer random) =>
        CaseKind.Numbered("gaps", 12, () => Mixed(random, gaps: random.Int(3, 60)));

    // Shares such as 1/3 are not exact in a double, and may add up to just below the limit.
    private static IEnumerable<(string, Values)> Saturation(Randomizer random)
    {
        foreach (var (beyond, name) in new[] { (0, "at"), (-1, "below"), (1, "beyond"), (0, "again-at") })
        {
            var quarter = random.Int(3, 30);
            var sites = 4 * quarter;
            var some = random.Int(1, quarter - 1);
            yield return ($"{name}-three-quarters", Rows(random, sites, quarter + some + beyond, 2 * quarter - some));
            yield return ($"{name}-half-transversions", Rows(random, sites, some - 1, 2 * quarter + beyond));
            yield return ($"{name}-transition-limit", Rows(random, sites, 2 * quarter - some, 2 * some + beyond));
        }

        var different = random.Int(5, 20);
        yield return ("all-different", Rows(random, 2 * different, different, different));
    }

    private static IEnumerable<(string, Values)> Real(Randomizer random)
    {
        var primates = RealSequences.In("primates.fasta");
        Values Stretch()
        {
            var (start, length) = (random.Int(0, 500), random.Int(100, 300));
            var two = random.ListItems(primates, 2).Select(primate => primate.Letters.Substring(start, length));
            var rows = CentreStar.Of([.. two]).Alignment.Rows;
            return new() { ["a"] = rows[0], ["b"] = rows[1] };
        }

        return CaseKind.Numbered("primates", 6, Stretch);
    }

    private static IEnumerable<(string, Values)> NoSites(Randomizer random) =>
        [
            ("empty", Rows(random, sites: 0, transitions: 0, transversions: 0)),
            .. CaseKind.Numbered("only-gaps", 3, () => Rows(random, 0, 0, 0, gaps: random.Int(2, 12))),
        ];

    private static Values Mixed(Randomizer random, int gaps)
    {
        var sites = random.Int(20, 200);
        return Rows(random, sites, random.Int(1, sites / 4), random.Int(1, sites / 4), gaps);
    }

    private static Values Rows(Randomizer random, int sites, int transitions, int transversions, int gaps = 0)
    {
        IEnumerable<string> Some(int count, string[] columns) =>
            Enumerable.Range(0, count).Select(_ => random.ArrayElement(columns));

        string[] sorted =
        [
            .. Some(sites - transitions - transversions, Equal),
            .. Some(transitions, Transitions),
            .. Some(transversions, Transversions),
            .. Some(gaps, Gapped),
        ];
        var columns = random.Shuffle(sorted).ToList();
        string Row(int index) => string.Concat(columns.Select(column => column[index]));
        return new() { ["a"] = Row(0), ["b"] = Row(1) };
    }
}
