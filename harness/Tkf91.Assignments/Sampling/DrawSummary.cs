using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Sampling;

/// <summary>One feature in a report, with the fewest and the most draws that may have it.</summary>
internal sealed record ShownFrequency(string Kind, string Feature, double Probability, int Fewest, int Most, int Count)
{
    public bool IsAllowed => Count >= Fewest && Count <= Most;
}

/// <summary>What a report keeps of the draws of a case.</summary>
/// <param name="Distinct">How many different alignments were among them.</param>
internal sealed record DrawSummary(int Draws, int Distinct, IReadOnlyList<ShownFrequency> Frequencies)
{
    private const int ShownAlignments = 5;
    private const int ShownOfOtherKinds = 2;

    /// <summary>Keeps of each kind the features that are furthest off, and after those the likeliest.</summary>
    public static DrawSummary Of(IReadOnlyList<Homology> draws, IReadOnlyList<Frequency> frequencies)
    {
        var kinds = frequencies.GroupBy(frequency => frequency.Feature.Kind).OrderBy(kind => kind.Key).ToList();
        var hasAlignments = kinds.Exists(kind => kind.Key == FeatureKind.Alignment);
        IEnumerable<Frequency> Telling(IGrouping<FeatureKind, Frequency> kind) =>
            kind.OrderByDescending(frequency => frequency.IsAllowed ? 0 : frequency.Surprise)
                .ThenByDescending(frequency => frequency.Chance)
                .Take(kind.Key == FeatureKind.Alignment || !hasAlignments ? ShownAlignments : ShownOfOtherKinds)
                .OrderByDescending(frequency => frequency.Chance);

        return new(draws.Count, draws.Distinct().Count(), [.. kinds.SelectMany(Telling).Select(Shown)]);
    }

    /// <summary>Null for a case whose draws were not compared.</summary>
    public static DrawSummary? In(Values remarks) =>
        remarks["frequencies"] is object?[] frequencies
            ? new(remarks.Integer("draws"), remarks.Integer("distinct"), [.. frequencies.OfType<Values>().Select(Read)])
            : null;

    public Values ToValues() =>
        new()
        {
            ["draws"] = Draws,
            ["distinct"] = Distinct,
            ["frequencies"] = Frequencies.Select(Stored).ToArray(),
        };

    private static ShownFrequency Shown(Frequency frequency)
    {
        var (kind, name) = frequency.Feature;
        var (fewest, most) = frequency.AllowedCounts();
        return new(Spelling.Kebab(kind), name, Math.Round(frequency.Chance, 6), fewest, most, frequency.Count);
    }

    private static Values Stored(ShownFrequency shown) =>
        new()
        {
            ["kind"] = shown.Kind,
            ["feature"] = shown.Feature,
            ["probability"] = shown.Probability,
            ["fewest"] = shown.Fewest,
            ["most"] = shown.Most,
            ["count"] = shown.Count,
        };

    private static ShownFrequency Read(Values stored) =>
        new(
            stored.Text("kind"),
            stored.Text("feature"),
            stored.Number("probability"),
            stored.Integer("fewest"),
            stored.Integer("most"),
            stored.Integer("count")
        );
}
