using Tkf91.Assignments.Formulas;
using Tkf91.Assignments.Pairs;
using Tkf91.Reference.Likelihoods;
using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Likelihoods.Mistakes;

/// <summary>The places in the recursion where two probabilities are added.</summary>
[Flags]
internal enum Sums
{
    None = 0,

    /// <summary>Survival and replacement, in the weight of a pair.</summary>
    InPair = 1,

    /// <summary>A pair and an insertion, in F.</summary>
    InAlive = 2,

    /// <summary>F and a deletion, in T.</summary>
    InTotal = 4,
}

/// <summary>The sum over alignments, with any of the mistakes that students make in it.</summary>
/// <param name="Maxima">The sums of which it takes only the larger term.</param>
/// <param name="LacksReplacement">It leaves out N.</param>
/// <param name="InsertsAfterDeath">An insertion goes on from T, where it must go on from F.</param>
/// <param name="HasSheetBorder">Each leading deletion but the first costs a further λβ.</param>
internal sealed record Recursion(Sums Maxima, bool LacksReplacement, bool InsertsAfterDeath, bool HasSheetBorder)
{
    public static Recursion Right { get; } = new(Sums.None, false, false, false);

    public static IEnumerable<Recursion> All =>
        from maxima in Enumerable.Range(0, 8)
        from others in Enumerable.Range(0, 8)
        select new Recursion((Sums)maxima, (others & 1) != 0, (others & 2) != 0, (others & 4) != 0);

    public double LogLikelihood(Pair pair) => LogLikelihood(pair, PreciseWeights(pair.Parameters));

    /// <summary>With other factors than its own.</summary>
    public double LogLikelihood(Pair pair, ColumnWeights weights)
    {
        var a = ColumnWeights.Codes(pair.A);
        var b = ColumnWeights.Codes(pair.B);
        var leftColumn = weights.LeftColumn(a);
        var total = weights.TopRow(b);
        for (var i = 1; i < a.Length; i++)
        {
            var diagonal = total[0];
            var alive = double.NegativeInfinity;
            total[0] = leftColumn[i];
            for (var j = 1; j < b.Length; j++)
            {
                var paired = weights[ColumnKind.Pair, a[i], b[j]] + diagonal;
                var inserted = weights[ColumnKind.Insertion, a[i], b[j]] + (InsertsAfterDeath ? total[j - 1] : alive);
                alive = Add(Sums.InAlive, paired, inserted);
                diagonal = total[j];
                total[j] = Add(Sums.InTotal, alive, weights[ColumnKind.Deletion, a[i], b[j]] + total[j]);
            }
        }

        return total[^1];
    }

    // A sheet's formulas cancel at tiny times, and could not tell one of these mistakes from a cancellation beside it.
    private ColumnWeights PreciseWeights(ModelParameters model)
    {
        var factors = TypedParameters.Of(model.ToValues()).SumModel().Factors;
        var perLeadingDeletion = HasSheetBorder ? factors.Edge.Birth.Log() : 0;
        return new(
            (kind, a, b) =>
                kind switch
                {
                    ColumnKind.Origin => factors.Start.Log(),
                    ColumnKind.FirstOnLeft => factors.Start.Log() + factors.Gap(a).Log(),
                    ColumnKind.FirstOnTop => factors.Start.Log() + factors.Gap(b).Log(),
                    ColumnKind.NextOnLeft => factors.Gap(a).Log() + perLeadingDeletion,
                    ColumnKind.Deletion => factors.Gap(a).Log(),
                    ColumnKind.Pair => PairWeight(factors.Edge, a, b),
                    _ => factors.Gap(b).Log(),
                }
        );
    }

    private double PairWeight(EdgeTerms edge, int x, int y)
    {
        var survival = (edge.Survival * edge.Substitution(x, y)).Log();
        var replacement = LacksReplacement ? double.NegativeInfinity : (edge.Replacement * edge.Pi[y]).Log();
        return (edge.Gamma * edge.Pi[x]).Log() + Add(Sums.InPair, survival, replacement);
    }

    private double Add(Sums place, double x, double y) =>
        (Maxima & place) != 0 ? Math.Max(x, y) : ColumnWeights.LogSum(x, y);
}
