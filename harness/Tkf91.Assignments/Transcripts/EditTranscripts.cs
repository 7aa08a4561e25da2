using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Sequences;
using Tkf91.Classics.Edits;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Assignments.Transcripts;

internal sealed class EditTranscripts : ClassicAssignment
{
    public const string Distance = "distance";
    public const string Transcript = "transcript";

    private static readonly int[] TimedLengths = [100, 1000, 3000];

    private static readonly Verdict InvalidTranscript = new(
        "invalid-transcript",
        "The transcript does not turn a into b",
        ClassicVerdicts.InvalidAlignment.Rank
    );

    public override string Id => "edit-distance";

    public override string Summary =>
        "Find the fewest replacements, insertions and deletions that turn one text into another, and list them.";

    public override Contract Contract { get; } =
        new(
            nameof(EditBaseline.EditDistance),
            [new("a", ValueKind.Text), new("b", ValueKind.Text)],
            [new(Distance, ValueKind.Integer), new(Transcript, ValueKind.Text)]
        );

    public override ClassicTool Tool => new EditTool(this);

    public override Speed Speed =>
        field ??= new(
            [.. TimedLengths.SelectMany(WorkloadsAt)],
            typeof(EditBaseline),
            typeof(EditReference),
            FullPointsAt: 32
        );

    protected override IEnumerable<CaseKind> Kinds => EditCases.Kinds;

    protected override IEnumerable<Cut> Cuts => [Cut.From("a", "b"), Cut.From("a"), Cut.From("b")];

    protected override IEnumerable<KnownMistake> Mistakes => EditMistakes.All;

    protected override string Credit => RealSequences.CreditForPrimates;

    public static (string A, string B) TextsOf(Problem problem) => (problem.Input.Text("a"), problem.Input.Text("b"));

    protected override Values Answer(Problem problem)
    {
        var (a, b) = TextsOf(problem);
        var script = EditDistance.Script(a, b);
        return new() { [Distance] = script.Distance, [Transcript] = script.Transcript };
    }

    protected override Judgement Check(TestCase item, Values answer)
    {
        var (a, b) = TextsOf(item.Problem);
        if (Replay.Complaint(answer.Text(Transcript), a, b) is { } complaint)
            return new(InvalidTranscript, complaint);

        var (edits, least) = (Replay.Edits(answer.Text(Transcript)), item.Golden.Integer(Distance));
        var has = $"The transcript has {Spelling.Count(edits, "edit")}";
        if (edits != answer.Integer(Distance))
            return new(ClassicVerdicts.Inconsistent, $"{has}, and the answer says {answer.Integer(Distance)}.");

        return edits == least ? Judgement.Passed : new(ClassicVerdicts.NotOptimal, $"{has}, and the best has {least}.");
    }

    private Workload[] WorkloadsAt(int length) =>
        [WorkloadOf(length, related: true, EditCases.Related), WorkloadOf(length, related: false, EditCases.Unrelated)];
}
