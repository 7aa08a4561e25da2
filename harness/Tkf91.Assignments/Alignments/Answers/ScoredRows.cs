using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Assignments.Alignments.Answers;

/// <summary>An answer: the two rows of an alignment, and its log score. A student's rows may be anything.</summary>
/// <param name="ScoreSlack">How far the score may be off only because a program printed so few digits of it.</param>
internal sealed record ScoredRows(double LogScore, string? RowA, string? RowB, double ScoreSlack = 0)
{
    private const string ScoreKey = "logScore";
    private const string RowAKey = "alignedA";
    private const string RowBKey = "alignedB";

    public static IReadOnlyList<Field> Fields { get; } =
    [new(ScoreKey, ValueKind.Number), new(RowAKey, ValueKind.Text), new(RowBKey, ValueKind.Text)];

    public static ScoredRows Of(Values values) =>
        new(values.Number(ScoreKey), values[RowAKey] as string, values[RowBKey] as string);

    public static ScoredRows Of(Answer answer) => Of(answer.Results) with { ScoreSlack = answer.Slack };

    public Values ToValues() =>
        new()
        {
            [ScoreKey] = LogScore,
            [RowAKey] = RowA,
            [RowBKey] = RowB,
        };
}
