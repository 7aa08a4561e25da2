using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Assignments.Formulas;
using Tkf91.Assignments.Measuring;
using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Processes;
using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Alignments.Mistakes;

/// <summary>Inner cells that are the maximum of what the three rules offer.</summary>
/// <param name="rowsOf">A probe's own rows. Null if they are no alignment.</param>
internal sealed class BestOfThree(Sheet sheet, Probes probes, Func<Probe, ScoredRows?> rowsOf) : InnerCells(sheet)
{
    private static readonly int[] Matrices = [0, 1, 2];
    private static readonly int[] Gaps = [0, 2];

    protected override bool? Follows(IReadOnlyList<Step> steps, ProbedMatrix matrix, Probe cell)
    {
        if (
            steps.Select(step => step.Offer(Sheet, matrix, cell.Pair)).ToList()
            is not [{ } deletion, { } pair, { } insertion]
        )
        {
            return null;
        }

        var withoutInsertion = Math.Max(deletion, pair);
        var highest = Math.Max(withoutInsertion, insertion);
        if (double.IsNaN(highest))
            return null;

        // In three matrices an insertion cannot follow a deletion, so it may offer less than its neighbour suggests.
        var mayOfferLess =
            matrix[cell.Pair.A.Length, cell.Pair.B.Length - 1] is { } left
            && (!left.IsRight || left.Pair.B.Length == 0);
        var isBetween =
            cell.Value >= withoutInsertion - 2 * cell.Allowance && cell.Value <= highest + 2 * cell.Allowance;
        return cell.Has(highest) || (mayOfferLess && isBetween);
    }

    protected override Reading? OfOneRule(List<ProbedMatrix> matrices, List<FirstWrong> cells)
    {
        var working = Array.FindAll(Matrices, own => IsSeenToWork(own, matrices));
        var suspects = cells
            .Select(cell => Suspects(cell, working))
            .Aggregate((some, others) => [.. some.Intersect(others)]);
        if (suspects.Length is not (1 or 2))
            return null;

        var how = cells switch
        {
            _ when cells.TrueForAll(one => one.Cell.Value > one.Cell.Right) => "gives too much",
            _ when cells.TrueForAll(one => one.Cell.Value < one.Cell.Right) =>
                "gives too little, or is not chosen when it is best",
            _ => "gives another value",
        };
        var names = string.Join(" or ", suspects.Select(matrix => $"M{matrix}"));
        var message =
            $"The borders are right, and the matrix first goes wrong in cells where the rule for {names} {how}. "
            + string.Join(' ', suspects.Select(RightRule));
        return new(FindingCodes.FirstWrongCell, message, [.. suspects.Select(matrix => Rules.Inner[matrix])]);
    }

    private string RightRule(int matrix)
    {
        var step = Step.Right[matrix];
        var sources = string.Join(", ", Transitions.OfSheet.Sources[matrix].Select(source => $"M{source}"));
        return $"M{matrix}(i, j) must be {Sheet.RuleOf(step.Kind).Formula} times the largest of {sources} at {step.Source}.";
    }

    /// <summary>The matrices whose rule can have made a cell wrong, given that its neighbours are right.</summary>
    /// <param name="working">The matrices whose rule is seen to work somewhere.</param>
    private int[] Suspects(FirstWrong first, int[] working)
    {
        var (matrix, cell) = first;
        if (cell.Value < cell.Right)
        {
            return Array.FindAll(Matrices, own =>
                Step.Right[own].Offer(Sheet, matrix, cell.Pair) > cell.Right - cell.Allowance
            );
        }

        if (double.IsNaN(cell.Value))
            return DependsOnMatch(cell.Pair) == true ? [1] : Matrices;

        // Too high a score belongs to the last column of its rows. But a traceback that finds no rule to have given a
        // cell takes any step, so the rows are believed only where something else bears them out.
        var dependsOnMatch = DependsOnMatch(cell.Pair);
        var lastColumn = rowsOf(cell) switch
        {
            null => (int?)null,
            { RowB: [.., Dna.Gap] } => 0,
            { RowA: [.., Dna.Gap] } => 2,
            _ => 1,
        };
        if (dependsOnMatch == true || HasFactorOfOtherPair(first))
            return [1];
        if (lastColumn is not { } blamed)
            return Matrices;

        var possible = dependsOnMatch == false && blamed != 1 ? Gaps : Matrices;
        return Array.FindAll(possible, own => own == blamed || !working.Contains(own));
    }

    /// <summary>Whether a cell is its diagonal neighbour with the factor of any two letters, or with their gain over two gaps.</summary>
    private bool HasFactorOfOtherPair(FirstWrong first)
    {
        var (matrix, cell) = first;
        var (a, b, model) = cell.Pair;
        var weights = Sheet.WeightsAt(model);
        double TwoGaps(int x, int y) => weights[ColumnKind.Deletion, x, y] + weights[ColumnKind.Insertion, x, y];

        var corner = matrix[a.Length - 1, b.Length - 1]!.Value;
        var ownGaps = TwoGaps(Dna.Code(a[^1]), Dna.Code(b[^1]));
        var pairs = Column.All.Where(column => column.Kind == ColumnKind.Pair);
        return pairs.Any(pair =>
            cell.Has(corner + weights[pair]) || cell.Has(corner + weights[pair] - TwoGaps(pair.A, pair.B) + ownGaps)
        );
    }

    /// <summary>Whether a NaN or too high a score hangs on its last two letters together, as only a pair's factor does. Null if that cannot be seen.</summary>
    private bool? DependsOnMatch(Pair cell)
    {
        Pair Ending(char x, char y) => cell with { A = cell.A[..^1] + x, B = cell.B[..^1] + y };

        var four = probes.Ask([Ending('A', 'A'), Ending('C', 'C'), Ending('A', 'C'), Ending('C', 'A')]);
        if (
            four.ConvertAll(probe => double.IsNaN(probe.Value))
            is [true, true, false, false]
                or [false, false, true, true]
        )
        {
            return true;
        }

        if (
            four.Count < 4
            || !four.TrueForAll(probe => !probe.IsRight && probe.Value > probe.Right && double.IsFinite(probe.Value))
        )
        {
            return null;
        }

        return Math.Abs(four[0].Value + four[1].Value - four[2].Value - four[3].Value) > 4 * four[0].Allowance;
    }

    /// <summary>Whether some cell is what this rule makes of its neighbour, and what no other does.</summary>
    private bool IsSeenToWork(int own, List<ProbedMatrix> matrices)
    {
        bool Gives(int rule, ProbedMatrix matrix, Probe cell) =>
            Step.Right[rule].Offer(Sheet, matrix, cell.Pair) is { } offer && cell.Has(offer);

        return matrices.Exists(matrix =>
            matrix.Cells.Any(cell => Matrices.All(rule => Gives(rule, matrix, cell) == (rule == own)))
        );
    }
}
