using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Alignments.Views;

/// <summary>An example, with its values in the types of this assignment.</summary>
/// <param name="Actual">Null if the entry gave no answer.</param>
internal sealed record ShownAlignment(
    string A,
    string B,
    ScoredRows Expected,
    ScoredRows? Actual,
    int? PartsAtColumn,
    double? Loss
)
{
    // Of rows too long to show, this many columns are shown before the one where they part.
    private const int Lead = 12;

    // Less than this is rounding.
    private const double LeastLoss = 1e-9;

    /// <summary>The loss, if it is worth telling.</summary>
    public string? LossText => Loss >= LeastLoss ? $"{Loss:G4}" : null;

    public static ShownAlignment Of(Example example)
    {
        var actual = example.Actual is null ? null : ScoredRows.Of(example.Actual);
        var (partsAtColumn, loss) = RowRemarks.Of(example.Remarks);
        var pair = Pair.Of(example.Input);
        return new(pair.A, pair.B, ScoredRows.Of(example.Expected), actual, partsAtColumn, loss);
    }

    /// <summary>The first column, from 0, of the stretch of the rows that is worth showing.</summary>
    public int FirstColumn(int width) => PartsAtColumn is { } column && column > width - Lead ? column - 1 - Lead : 0;
}
