using Tkf91.Assignments.Formulas;

namespace Tkf91.Assignments.Measuring;

/// <summary>Says where an entry's matrix first goes wrong: at the origin, on a border, or inside.</summary>
internal sealed class CellReading(InnerCells inner)
{
    private const int FewestCells = 40;

    /// <summary>Null unless the matrices of each choice of the parameters tell the same.</summary>
    public Reading? Read(IEnumerable<List<ProbedMatrix>> bySetting)
    {
        var readings = bySetting.Select(Read).ToList();
        var agree = readings.TrueForAll(one => one is not null && one.Rules.Intersect(readings[0]?.Rules ?? []).Any());
        return agree ? readings.MaxBy(one => one!.Rules.Count) : null;
    }

    /// <summary>What is wrong with all of these cells, as it follows "a cell".</summary>
    public static string Kind(List<Probe> cells)
    {
        if (cells.TrueForAll(cell => double.IsNaN(cell.Value)))
            return "is NaN, as the logarithm of a negative number is";
        if (cells.TrueForAll(cell => double.IsInfinity(cell.Value)))
            return "is infinite, as the logarithm of 0 is";
        if (cells.TrueForAll(cell => cell.Value == 0))
            return "is 0, as if it had never been written";

        return "is wrong";
    }

    private static bool IsInner(Probe cell) => cell.Pair.Cells > 0;

    private Reading? Read(List<ProbedMatrix> matrices)
    {
        var cells = matrices.SelectMany(matrix => matrix.Cells).ToList();
        var first = matrices.SelectMany(matrix => matrix.FirstWrongCells()).ToList();
        if (cells.Count < FewestCells || first.Count == 0)
            return null;

        // A stub, or a table that does not know the probes, fills no matrix.
        if (double.IsFinite(cells[0].Value) && cells.TrueForAll(cell => cell.Value == cells[0].Value))
            return null;
        if (first.TrueForAll(IsInner))
            return inner.Read(matrices);

        // The same wrong index often serves a border and the inner cells.
        if (inner.FindWrongLetter(matrices) is { } wrongLetter)
            return wrongLetter;

        var carriesOn = matrices.TrueForAll(matrix =>
            matrix.Cells.Where(IsInner).All(cell => inner.FollowsRules(matrix, cell))
        );
        var onBorders = first.FindAll(cell => !IsInner(cell));
        return first.Exists(cell => cell.Pair.Letters == 0)
            ? ReadOrigin(cells, onBorders, carriesOn)
            : ReadBorders(cells, onBorders, carriesOn);
    }

    /// <param name="carriesOn">Whether the inner cells follow the rules, and merely carry an error on.</param>
    private Reading? ReadOrigin(List<Probe> cells, List<Probe> first, bool carriesOn)
    {
        var topRow = cells.FindAll(cell => BorderOf(cell) == ColumnKind.FirstOnTop);
        var hasNegativeBirth =
            topRow.Count > 0
            && topRow.TrueForAll(cell => double.IsNaN(cell.Value))
            && first.TrueForAll(cell => double.IsFinite(cell.Value));
        if (hasNegativeBirth)
            return OfNegativeBirth();

        var isEverywhere = cells.Count(cell => !cell.IsRight) > 0.9 * cells.Count;
        return carriesOn || isEverywhere ? OfOrigin(first) : null;
    }

    /// <inheritdoc cref="ReadOrigin"/>
    private Reading? ReadBorders(List<Probe> cells, List<Probe> first, bool carriesOn)
    {
        var borders = first.Select(BorderOf).OfType<ColumnKind>().Distinct().Order().ToList();
        var areAlwaysWrong = cells
            .Where(cell => BorderOf(cell) is { } own && borders.Contains(own))
            .All(cell => !cell.IsRight);
        return carriesOn || areAlwaysWrong ? OfBorders(borders.ConvertAll(inner.Sheet.RuleOf), first, carriesOn) : null;
    }

    private static ColumnKind? BorderOf(Probe cell) =>
        cell.Pair switch
        {
            { A: not "", B: "" } => ColumnKind.FirstOnLeft,
            { A: "", B: not "" } => ColumnKind.FirstOnTop,
            _ => null,
        };

    private Reading OfNegativeBirth()
    {
        var message =
            "The result for two empty sequences is wrong, and with leading insertions it is NaN, as the logarithm of a "
            + $"negative number is. What the two have in common is λβ. β must be {inner.Sheet.Find(Symbols.Beta.Name)!.Formula}.";
        return new(FindingCodes.FirstWrongCell, message, [Rules.Beta]);
    }

    private static Reading OfOrigin(List<Probe> first)
    {
        var message =
            $"Already the result for two empty sequences {Kind(first)}. It is just the start, (1 − λ/μ)·(1 − λβ). "
            + "Look at β and λ/μ, at how the first cell is set, and at how the result is taken from the last.";
        return new(FindingCodes.FirstWrongCell, message, [Rules.Start, Rules.Beta, Rules.Ratio, Rules.Result]);
    }

    private static Reading OfBorders(List<Quantity> borders, List<Probe> first, bool carriesOn)
    {
        var names = string.Join(" and on ", borders.Select(border => border.Name));
        var formulas = string.Join(" and ", borders.Select(border => border.Formula));
        var rest = carriesOn
            ? " The inner cells follow the rules, and only carry that error on."
            : " Look also at whether the loops of the fill reach into it, and at the cell that is returned.";
        var message =
            $"The matrix first goes wrong on {names}, where a cell {Kind(first)}. For k letters it must be {formulas}.{rest}";
        var rules = borders.ConvertAll(border => border.Rule);
        return new(FindingCodes.FirstWrongCell, message, carriesOn ? rules : [.. rules, Rules.Result]);
    }
}
