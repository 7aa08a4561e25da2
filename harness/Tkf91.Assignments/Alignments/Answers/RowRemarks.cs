using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Alignments.Answers;

/// <summary>How an answer's rows compare with the best ones.</summary>
/// <param name="PartsAtColumn">The first column, from 1, in which they differ. Null if none does.</param>
/// <param name="Loss">The log-likelihood that they lose. Null if they are no alignment.</param>
internal sealed record RowRemarks(int? PartsAtColumn, double? Loss)
{
    private const string ColumnKey = "partsAtColumn";
    private const string LossKey = "loss";

    public static RowRemarks Of(Values values) =>
        new(
            values.Has(ColumnKey) ? values.Integer(ColumnKey) : null,
            values.Has(LossKey) ? values.Number(LossKey) : null
        );

    public Values ToValues() => new() { [ColumnKey] = PartsAtColumn, [LossKey] = Loss };
}
