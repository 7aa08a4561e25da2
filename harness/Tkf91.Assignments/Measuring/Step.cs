using Tkf91.Assignments.Formulas;
using Tkf91.Assignments.Pairs;
using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Measuring;

/// <summary>Where a rule takes its cell and its letters from.</summary>
/// <param name="BackInA">How many positions too early it takes its letter of A.</param>
internal sealed record Step(ColumnKind Kind, int Down, int Across, int BackInA = 0, int BackInB = 0)
{
    /// <summary>In the order of <see cref="Rules.Inner"/>.</summary>
    public static IReadOnlyList<Step> Right { get; } =
    [
        new(ColumnKind.Deletion, Down: 1, Across: 0),
        new(ColumnKind.Pair, Down: 1, Across: 1),
        new(ColumnKind.Insertion, Down: 0, Across: 1),
    ];

    public bool IsLeftOut { get; init; }

    public string Source => $"({(Down == 1 ? "i−1" : "i")}, {(Across == 1 ? "j−1" : "j")})";

    /// <summary>The logarithm of its factor at a cell. Null if it would need a letter before the first.</summary>
    public double? Weight(Sheet sheet, Pair cell)
    {
        var (a, b, model) = cell;
        if (a.Length <= BackInA || b.Length <= BackInB)
            return null;
        return IsLeftOut
            ? double.NegativeInfinity
            : sheet.WeightsAt(model)[Kind, Dna.Code(a[^(1 + BackInA)]), Dna.Code(b[^(1 + BackInB)])];
    }

    /// <summary>What it makes of the entry's own neighbour of a cell. Null where that or a letter is unknown.</summary>
    public double? Offer(Sheet sheet, ProbedMatrix matrix, Pair cell) =>
        matrix[cell.A.Length - Down, cell.B.Length - Across]?.Value + Weight(sheet, cell);
}
