using Tkf91.Assignments.Trees;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Reference.Trees;
using Tkf91.Reference.Trees.Chain;

namespace Tkf91.Assignments.Sampling;

/// <summary>The exact probability of each feature of an input's alignments.</summary>
internal sealed class Posterior
{
    private static readonly Memo<Values, Posterior> Known = new(capacity: 200);

    private readonly Dictionary<Feature, double> chances = [];

    /// <summary>From the probability of every alignment.</summary>
    public Posterior(Family family, IReadOnlyDictionary<Homology, double> alignments)
    {
        Family = family;
        Alignments = alignments;
        foreach (var (alignment, chance) in alignments)
            Add(Feature.Of(family, alignment), chance);
    }

    /// <summary>From the forward-backward method, which knows only columns and pairs, but takes any size.</summary>
    public Posterior(Family family)
    {
        Family = family;
        new ColumnPosterior(family, default).Tell(
            (left, leaves, chance) => Add(Feature.OfColumn(family, left.ToArray(), leaves), chance)
        );
    }

    public Family Family { get; }

    /// <summary>Null if they are too many to list.</summary>
    public IReadOnlyDictionary<Homology, double>? Alignments { get; }

    public IReadOnlyDictionary<Feature, double> Chances => chances;

    public static Posterior Of(Problem problem) => Known.Get(problem.Input.Only(TreeProblem.Fields), WorkOut);

    public static Family FamilyOf(Values input)
    {
        var (model, sequences) = TreeProblem.Of(input);
        return model.FamilyOf(sequences);
    }

    /// <summary>How often the draws have each feature, beside how often they should.</summary>
    public List<Frequency> Compare(IReadOnlyList<Homology> draws)
    {
        var counts = new Dictionary<Feature, int>();
        foreach (var (alignment, count) in draws.CountBy(draw => draw))
        {
            foreach (var feature in Feature.Of(Family, alignment))
                counts[feature] = counts.GetValueOrDefault(feature) + count;
        }

        // Each kind has an equal part of the risk, so that the many alignments do not drown the few lengths.
        var kinds = chances.Keys.CountBy(feature => feature.Kind).ToDictionary();
        double Risk(Feature feature) => Frequency.RiskOfACase / kinds.Count / kinds[feature.Kind];

        return
        [
            .. chances.Select(item => new Frequency(
                item.Key,
                Chance: Math.Min(item.Value, 1),
                Count: counts.GetValueOrDefault(item.Key),
                draws.Count,
                Risk(item.Key)
            )),
        ];
    }

    private static Posterior WorkOut(Values input)
    {
        var family = FamilyOf(input);
        return EveryAlignment.AreFew(family) ? new(family, EveryAlignment.Of(family)) : new(family);
    }

    private void Add(IEnumerable<Feature> features, double chance)
    {
        foreach (var feature in features)
            chances[feature] = chances.GetValueOrDefault(feature) + chance;
    }
}
