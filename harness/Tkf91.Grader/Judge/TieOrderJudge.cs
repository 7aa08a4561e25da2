using System.Collections.Concurrent;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Run;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;
using Tkf91.Reference.Exact;
using Tkf91.Reference.Model;

namespace Tkf91.Grader.Judge;

/// <summary>
/// Rounding breaks some ties at random in any floating-point solution, so no single answer shows the tie order.
/// Over hundreds of ties, though, the order that a program follows explains far more answers than any other.
/// </summary>
internal static class TieOrderJudge
{
    private static readonly ConcurrentDictionary<Problem, (string RowA, string RowB)[]> Known = new();

    /// <summary>The alignment that each of <see cref="TieOrder.All"/> gives in exact arithmetic.</summary>
    public static (string RowA, string RowB)[] AlignmentsByOrder(Problem problem) => Known.GetOrAdd(problem, key =>
        {
            var oracle = new ThreeMatrixOracle(key.Model.Terms, key.Model.Boundary, key.A, key.B);
            return [.. TieOrder.All.Select(oracle.Trace)];
        });

    /// <summary>A valid answer's rows, with its gaps in the order in which the sheet would write them.</summary>
    public static (string RowA, string RowB) RowsOf(JudgedCase item) =>
        AlignmentRows.InsertionsFirst(((Answer)item.Outcome).RowA!, ((Answer)item.Outcome).RowB!);

    /// <summary>Wrong answers may favour some order by accident, so with many of them no order is named.</summary>
    public static bool CanJudge(IReadOnlyList<JudgedCase> tieCases) =>
        tieCases.Count > 0 && tieCases.Count(item => item.IsOptimal) >= 0.8 * tieCases.Count;

    /// <param name="freshCases">
    /// Too few to show an order, but enough to show that the other answers came from a table.
    /// </param>
    public static TieOrderResult Judge(IReadOnlyList<JudgedCase> tieCases, IReadOnlyList<JudgedCase> freshCases)
    {
        var agreeing = new int[TieOrder.All.Count];
        var optimal = tieCases.Where(item => item.IsOptimal).ToList();
        foreach (var item in optimal)
        {
            var rows = RowsOf(item);
            foreach (var (order, expected) in AlignmentsByOrder(item.Case.Problem).Index())
                agreeing[order] += rows == expected ? 1 : 0;
        }

        var failsMostFreshCases = 2 * freshCases.Count(item => item.IsOptimal) < freshCases.Count;
        var status =
            !CanJudge(tieCases) || failsMostFreshCases ? TieOrderStatus.NotJudged
            : agreeing[0] > agreeing.Skip(1).Max() ? TieOrderStatus.Right
            : TieOrderStatus.Wrong;
        return new(
            status,
            optimal.Count,
            [.. TieOrder.All.Zip(agreeing, (order, count) => new OrderAgreement(order.ToString(), count))]
        );
    }
}
