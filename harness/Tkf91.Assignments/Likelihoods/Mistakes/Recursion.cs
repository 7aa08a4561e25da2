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

    public double LogLikelihood(Pair pair)
    {
        var factors = TypedParameters.Of(pair.Parameters.ToValues()).SumModel().Factors;
        double[] gap = [.. Enumerable.Range(0, 4).Select(letter => factors.Gap(letter).Log())];
        var perLeadingDeletion = HasSheetBorder ? factors.Edge.Birth.Log() : 0;
        int[] codesB = [.. pair.B.Select(letter => Dna.Letters.IndexOf(letter))];

        var total = new double[codesB.Length + 1];
        total[0] = factors.Start.Log();
        for (var j = 1; j < total.Length; j++)
            total[j] = total[j - 1] + gap[codesB[j - 1]];

        foreach (var (row, x) in pair.A.Select(letter => Dna.Letters.IndexOf(letter)).Index())
        {
            double[] paired = [.. Enumerable.Range(0, 4).Select(y => PairWeight(factors.Edge, x, y))];
            var diagonal = total[0];
            var alive = double.NegativeInfinity;
            total[0] += gap[x] + (row > 0 ? perLeadingDeletion : 0);
            for (var j = 1; j < total.Length; j++)
            {
                var y = codesB[j - 1];
                var beforeInsertion = InsertsAfterDeath ? total[j - 1] : alive;
                alive = Add(Sums.InAlive, paired[y] + diagonal, gap[y] + beforeInsertion);
                diagonal = total[j];
                total[j] = Add(Sums.InTotal, alive, gap[x] + total[j]);
            }
        }

        return total[^1];
    }

    private double PairWeight(EdgeTerms edge, int x, int y)
    {
        var survival = (edge.Survival * edge.Substitution(x, y)).Log();
        var replacement = LacksReplacement ? double.NegativeInfinity : (edge.Replacement * edge.Pi[y]).Log();
        return (edge.Gamma * edge.Pi[x]).Log() + Add(Sums.InPair, survival, replacement);
    }

    private double Add(Sums place, double x, double y)
    {
        var larger = Math.Max(x, y);
        var isMaximum = (Maxima & place) != 0 || double.IsNegativeInfinity(larger);
        return isMaximum ? larger : larger + Math.Log(1 + Math.Exp(-Math.Abs(x - y)));
    }
}
