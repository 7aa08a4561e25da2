using Tkf91.Assignments.Formulas;
using Tkf91.Reference;
using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Alignments.Mistakes;

/// <summary>A known mistake in the recurrence.</summary>
/// <param name="Part">Two mistakes in the same part exclude each other.</param>
/// <param name="Rules">The parts of a solution that it points to.</param>
internal sealed record FormulaError(
    string Code,
    string Part,
    string Message,
    IReadOnlyList<string> Rules,
    Func<Variant, Variant> Make
)
{
    public static FormulaError Of(Edit edit) =>
        new(edit.Code, edit.Rule, edit.Description, edit.AllRules, variant =>
            variant with
            {
                Sheet = edit.ApplyTo(variant.Sheet),
            }
        );
}

/// <summary>The known mistakes that no change to a factor describes, and that measuring the factors cannot find.</summary>
internal static class FormulaErrors
{
    public static IReadOnlyList<FormulaError> All { get; } =
    [
        Zero("both borders", inTopRow: true, inLeftColumn: true),
        Zero("the top row", inTopRow: true, inLeftColumn: false),
        Zero("the left column", inTopRow: false, inLeftColumn: true),
        Sum("The rules add up the neighbouring cells", " Take their maximum.", isWithinPairToo: false),
        Sum("The rules have a sum wherever the sheet has a maximum", "", isWithinPairToo: true),
    ];

    private static FormulaError Zero(string place, bool inTopRow, bool inLeftColumn)
    {
        var message =
            $"In {place}, the cells that the sheet sets to 0 hold 0 in log space too, where it means certainty. "
            + "The logarithm of 0 is minus infinity.";
        string?[] rules = [inTopRow ? Rules.TopBorder : null, inLeftColumn ? Rules.LeftBorder : null];
        Variant Make(Variant variant) =>
            variant with
            {
                HasZeroInTopRow = inTopRow,
                HasZeroInLeftColumn = inLeftColumn,
            };
        return new("log-of-zero", "zero", message, [.. rules.OfType<string>()], Make);
    }

    private static FormulaError Sum(string what, string advice, bool isWithinPairToo)
    {
        var message = $"{what}, which gives the likelihood of all alignments together.{advice}";
        Variant Make(Variant variant) =>
            variant with
            {
                SumsOverPaths = true,
                Sheet = isWithinPairToo ? TaskSheet.SummingWithinPair(variant.Sheet) : variant.Sheet,
            };
        return new("sum-not-max", "sum", message, Rules.Inner, Make);
    }
}
