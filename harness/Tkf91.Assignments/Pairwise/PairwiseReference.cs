using Tkf91.Classics.Pairwise;
using Tkf91.Classics.Scoring;

namespace Tkf91.Assignments.Pairwise;

/// <summary>The library's methods under the contract's names.</summary>
internal static class PairwiseReference
{
    private const string Capitals = FlatArguments.Capitals;

    public static (double, string, string) AlignGlobal(
        string a,
        string b,
        double[] scores,
        double open,
        double extend,
        double[] costs
    ) => Results(PairAligner.Global(a, b, Scores(scores), Gaps(open, extend, costs)));

    public static (double, string, string) AlignLocal(
        string a,
        string b,
        double[] scores,
        double open,
        double extend,
        double[] costs
    ) => Results(PairAligner.Local(a, b, Scores(scores), Gaps(open, extend, costs)));

    private static Substitutions Scores(double[] table)
    {
        for (var index = 0; index < table.Length; index++)
        {
            var isMatch = index / Capitals.Length == index % Capitals.Length;
            if (table[index] != table[isMatch ? 0 : 1])
                return new("The table", Capitals, table);
        }

        return Substitutions.Simple(match: table[0], mismatch: table[1]);
    }

    private static GapCost Gaps(double open, double extend, double[] costs) =>
        costs.Length == 0 ? GapCost.Affine(open, extend) : GapCost.Listed(costs);

    private static (double, string, string) Results(PairAlignment best) => (best.Score, best.AlignedA, best.AlignedB);
}
