using Tkf91.Assignments.Formulas;
using Tkf91.Assignments.Likelihoods.Mistakes;
using Tkf91.Assignments.Pairs;

namespace Tkf91.Assignments.Measuring;

/// <summary>Reads from an entry's matrices which rule makes its first wrong inner cells, and if it can, how.</summary>
internal abstract class InnerCells(Sheet sheet)
{
    private const int FewestTelling = 30;
    private const int FewestExplained = 3;

    public Sheet Sheet => sheet;

    /// <summary>Whether a cell is what the right rules make of the entry's own neighbours of it.</summary>
    public bool FollowsRules(ProbedMatrix matrix, Probe cell) => Follows(Step.Right, matrix, cell) != false;

    /// <summary>Null unless a letter from the wrong position gives every inner cell from the entry's own neighbours of it.</summary>
    public Reading? FindWrongLetter(List<ProbedMatrix> matrices) => FirstThatExplains(WrongLetters(), matrices);

    /// <summary>For matrices whose borders are right.</summary>
    public Reading? Read(List<ProbedMatrix> matrices)
    {
        if (FirstThatExplains(WrongLetters().Concat(WrongNeighbours()), matrices) is { } wrongStep)
            return wrongStep;

        // A wrong cell may only carry on the error of a neighbour that cannot be seen.
        List<FirstWrong> first =
        [
            .. matrices.SelectMany(matrix => matrix.FirstWrongCells().Select(cell => new FirstWrong(matrix, cell))),
        ];
        var inFullView = first.FindAll(one =>
            Step.Right.All(step => step.Offer(sheet, one.Matrix, one.Cell.Pair) is not null)
        );
        if (inFullView.Count == 0)
        {
            return matrices.TrueForAll(matrix => matrix[1, 0] is null || matrix[0, 1] is null)
                ? NextToBorder(first)
                : null;
        }

        return OfOneRule(matrices, inFullView) ?? OfAllRules(matrices, inFullView);
    }

    /// <summary>Null where a neighbour or a letter that the steps need is unknown.</summary>
    protected abstract bool? Follows(IReadOnlyList<Step> steps, ProbedMatrix matrix, Probe cell);

    /// <summary>Null if the cells do not tell which rule made them wrong.</summary>
    protected virtual Reading? OfOneRule(List<ProbedMatrix> matrices, List<FirstWrong> cells) => null;

    private static Reading? NextToBorder(List<FirstWrong> first)
    {
        const string Message =
            "The matrix first goes wrong right next to a border. The entry refuses empty sequences, so the borders "
            + "themselves cannot be seen: look at them, and at the first row and column of the fill.";
        string[] rules = [Rules.Start, Rules.LeftBorder, Rules.TopBorder, .. Rules.Inner, Rules.Result];
        var isNext = first.TrueForAll(one => Math.Min(one.Cell.Pair.A.Length, one.Cell.Pair.B.Length) == 1);
        return isNext ? new(FindingCodes.FirstWrongCell, Message, rules) : null;
    }

    // Without one rule to blame, only a failure of most cells is sure to be in the fill or in reading it.
    private static Reading? OfAllRules(List<ProbedMatrix> matrices, List<FirstWrong> first)
    {
        var inner = matrices.SelectMany(matrix => matrix.Cells).Where(cell => cell.Pair.Cells > 0).ToList();
        if (2 * inner.Count(cell => !cell.IsRight) < inner.Count)
            return null;

        var message =
            $"The borders are right, but already in the first rows and columns an inner cell {CellReading.Kind(first.ConvertAll(one => one.Cell))}. "
            + "Look at the three rules, at how they are combined, at the bounds of the loops, and at the cell that is returned.";
        return new(FindingCodes.FirstWrongCell, message, [.. Rules.Inner, Rules.Result]);
    }

    private Reading? FirstThatExplains(IEnumerable<Guess> guesses, List<ProbedMatrix> matrices) =>
        guesses.FirstOrDefault(guess => Explains(guess.Steps, matrices))?.Reading;

    private IEnumerable<Guess> WrongLetters()
    {
        const ColumnKind Deletion = ColumnKind.Deletion;
        const ColumnKind Pair = ColumnKind.Pair;
        const ColumnKind Insertion = ColumnKind.Insertion;
        foreach (
            var kinds in (ColumnKind[][])
                [
                    [Deletion],
                    [Pair],
                    [Deletion, Pair],
                ]
        )
        {
            yield return GuessThat(kinds, "the letter of A comes from position i − 1, and must come from i", step =>
                step with
                {
                    BackInA = 1,
                }
            );
        }

        foreach (
            var kinds in (ColumnKind[][])
                [
                    [Insertion],
                    [Pair],
                    [Pair, Insertion],
                ]
        )
        {
            yield return GuessThat(kinds, "the letter of B comes from position j − 1, and must come from j", step =>
                step with
                {
                    BackInB = 1,
                }
            );
        }

        yield return GuessThat(
            [Pair],
            "the letters come from positions i − 1 and j − 1, and must come from i and j",
            step => step with { BackInA = 1, BackInB = 1 }
        );
    }

    private IEnumerable<Guess> WrongNeighbours()
    {
        foreach (var right in Step.Right)
        {
            foreach (var other in Step.Right.Where(other => other != right))
            {
                yield return GuessThat(
                    [right.Kind],
                    $"the factor is applied to cell {other.Source}, and must be applied to {right.Source}",
                    step => step with { Down = other.Down, Across = other.Across }
                );
            }

            var missing = GuessThat(
                [right.Kind],
                $"nothing is carried on from cell {right.Source}: that term is left out, or is far too small",
                step => step with { IsLeftOut = true }
            );
            yield return missing with
            {
                Reading = missing.Reading with { Code = FindingCodes.MissingTransition },
            };
        }
    }

    private Guess GuessThat(ColumnKind[] kinds, string what, Func<Step, Step> change)
    {
        var rules = Array.ConvertAll(kinds, sheet.RuleOf);
        var message = $"In {string.Join(" and in ", rules.Select(rule => rule.Name))}, {what}.";
        var reading = new Reading(FindingCodes.FirstWrongCell, message, [.. rules.Select(rule => rule.Rule)]);
        return new(reading, [.. Step.Right.Select(step => kinds.Contains(step.Kind) ? change(step) : step)]);
    }

    private bool Explains(Step[] steps, List<ProbedMatrix> matrices)
    {
        var cells = matrices
            .SelectMany(matrix =>
                matrix.Cells.Where(cell => cell.Pair.Cells > 0).Select(cell => (Matrix: matrix, Cell: cell))
            )
            .ToList();
        if (cells.Exists(one => Follows(steps, one.Matrix, one.Cell) == false))
            return false;

        var telling = cells.FindAll(one => Follows(steps, one.Matrix, one.Cell) == true);
        return telling.Count >= FewestTelling
            && telling.Count(one => !FollowsRules(one.Matrix, one.Cell)) >= FewestExplained;
    }

    protected sealed record FirstWrong(ProbedMatrix Matrix, Probe Cell);

    private sealed record Guess(Reading Reading, Step[] Steps);
}
