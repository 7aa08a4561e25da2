using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Reference.Exact;
using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Alignments.Answers;

/// <summary>
/// Rounding breaks some ties at random in any floating-point solution, so no single answer shows the tie order.
/// Over hundreds of ties, though, the order that a program follows explains far more answers than any other.
/// </summary>
internal sealed class TieOrderJudge : IOverallCheck
{
    public const string TieGroup = "ties";

    // Wrong answers may favour some order by accident, so with many of them no order is named.
    private const double LeastShareOptimal = 0.8;

    private static readonly Memo<Pair, (string RowA, string RowB)[]> Known = new(capacity: 4000);

    public string Name => "tie-order";

    public string Merit => "breaking ties in the sheet's order";

    public double Share => 10;

    public string Group => TieGroup;

    /// <summary>The alignment that each of <see cref="TieOrder.All"/> gives in exact arithmetic.</summary>
    public static (string RowA, string RowB)[] AlignmentsByOrder(Pair pair) => Known.Get(pair, TraceEachOrder);

    /// <summary>Whether a valid answer is the one that an order gives, however it writes a run of gaps.</summary>
    /// <param name="order">Its place in <see cref="TieOrder.All"/>.</param>
    public static bool Follows(AlignedCase item, int order) =>
        AlignmentRows.InsertionsFirst(item.Given!.RowA!, item.Given.RowB!) == AlignmentsByOrder(item.Pair)[order];

    /// <summary>For each order, the sheet's first: how many of the optimal answers it gives.</summary>
    public static int[] Agreement(IReadOnlyList<AlignedCase> optimal) =>
        [.. TieOrder.All.Select((_, order) => optimal.Count(item => Follows(item, order)))];

    public bool CanJudge(IReadOnlyList<JudgedCase> cases) =>
        cases.Count > 0 && Optimal(cases).Count >= LeastShareOptimal * cases.Count;

    public OverallResult Judge(IReadOnlyList<JudgedCase> cases, IReadOnlyList<JudgedCase> freshCases)
    {
        var optimal = Optimal(cases);
        var agreement = Agreement(optimal);
        var byOrder = TieOrder.All.Zip(agreement, (order, count) =>
            new Values { ["order"] = $"{order}", ["cases"] = count }
        );
        var details = new Values { ["cases"] = optimal.Count, ["agreement"] = byOrder.ToArray() };

        // The fresh cases are too few to show an order, but enough to show that the other answers came from a table.
        var failsMostFreshCases = 2 * Optimal(freshCases).Count < freshCases.Count;
        if (!CanJudge(cases) || failsMostFreshCases)
            return new(Name, OverallStatus.NotJudged, details);

        var isTheSheets = agreement[0] > agreement.Skip(1).Max();
        return new(Name, isTheSheets ? OverallStatus.Right : OverallStatus.Wrong, details);
    }

    private static List<AlignedCase> Optimal(IReadOnlyList<JudgedCase> cases) =>
        [.. cases.Select(AlignedCase.Of).Where(item => item.IsOptimal)];

    private static (string RowA, string RowB)[] TraceEachOrder(Pair pair)
    {
        var oracle = new ThreeMatrixOracle(pair.Model.Terms, pair.Model.Boundary, pair.A, pair.B);
        return [.. TieOrder.All.Select(oracle.Trace)];
    }
}
