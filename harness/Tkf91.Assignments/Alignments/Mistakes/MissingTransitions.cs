using Tkf91.Assignments.Formulas;
using Tkf91.Assignments.Measuring;

namespace Tkf91.Assignments.Alignments.Mistakes;

/// <summary>Finds the successions of columns that an entry with the right factors never considers.</summary>
internal static class MissingTransitions
{
    private const int FewestProbes = 60;

    private static readonly string[] Columns = ["a deletion", "a pair", "an insertion"];

    private static readonly int[][] Subsets =
    [
        [0, 1],
        [0, 2],
        [1, 2],
        [0],
        [1],
        [2],
        [],
    ];

    /// <summary>Null unless leaving some out gives the score of every probe.</summary>
    public static Reading? Find(Sheet sheet, List<Probe> probes)
    {
        if (probes.Count < FewestProbes || probes.TrueForAll(probe => probe.IsRight))
            return null;

        bool Gives(Transitions transitions) =>
            probes.TrueForAll(probe =>
                probe.Has(new ThreeMatrixFill(probe.Pair, sheet.WeightsAt(probe.Pair.Parameters), transitions).Score)
            );

        // A solution in one matrix also lets an insertion follow a deletion.
        Transitions[] styles = [Transitions.OfSheet, Transitions.OfSheet.With(2, [0, 1, 2])];
        var fitting =
            from kept in Subsets
            from target in Enumerable.Range(0, Transitions.FinalScore + 1)
            where styles.Any(style => Gives(style.With(target, kept)))
            select Describe(target, kept);
        return fitting.FirstOrDefault();
    }

    private static Reading Describe(int target, int[] kept)
    {
        var missing = Transitions.OfSheet.Sources[target].Except(kept).ToList();
        var matrices = string.Join(" and ", missing.Select(matrix => $"M{matrix}"));
        if (target == Transitions.FinalScore)
        {
            var only = string.Join(" and ", kept.Select(matrix => $"M{matrix}(n, m)"));
            var message = $"The final score is taken from {only} only. It is the maximum of M0, M1 and M2 at (n, m).";
            return new(FindingCodes.FirstWrongCell, message, [Rules.Result]);
        }

        if (missing.Count == Transitions.OfSheet.Sources[target].Length)
        {
            var message =
                $"Away from the borders, the entry never chooses {Columns[target]}, though the best alignment needs one. "
                + $"So M{target} is left out of the maxima, or the rule for M{target} gives far too little.";
            return new(FindingCodes.MissingTransition, message, [Rules.Inner[target]]);
        }

        var before = string.Join(" or ", missing.Select(matrix => Columns[matrix]));
        return new(
            FindingCodes.MissingTransition,
            $"The entry never lets {Columns[target]} follow {before}, though the best alignment needs that. "
                + $"The maximum in the rule for M{target} lacks {matrices} at {Step.Right[target].Source}.",
            [Rules.Inner[target]]
        );
    }
}
