using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Sequences;
using Tkf91.Classics.Pairwise;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Assignments.Pairwise;

/// <summary>The best alignment of two sequences, under any scores and gap costs.</summary>
internal abstract class PairwiseAssignment(string method, bool isLocal) : ClassicAssignment
{
    public const string Score = "score";
    public const string AlignedA = "alignedA";
    public const string AlignedB = "alignedB";

    private static readonly int[] TimedLengths = [200, 800, 2000];

    public override Contract Contract { get; } =
        new(
            method,
            FlatArguments.Fields,
            [new(Score, ValueKind.Number), new(AlignedA, ValueKind.Text), new(AlignedB, ValueKind.Text)]
        );

    public override ClassicTool Tool => new PairwiseTool(this, isLocal);

    public override Speed Speed =>
        field ??= new(
            [.. TimedLengths.SelectMany(WorkloadsAt)],
            typeof(GotohBaseline),
            typeof(PairwiseReference),
            FullPointsAt: 8
        );

    public override View View => new PairwiseView(this);

    protected override IEnumerable<CaseKind> Kinds => PairwiseCases.Kinds(isLocal);

    protected override IEnumerable<Cut> Cuts => [Cut.From("a", "b"), Cut.From("a"), Cut.From("b")];

    protected override IEnumerable<KnownMistake> Mistakes => new PairwiseMistakes(isLocal).All;

    protected override string Credit => RealSequences.CreditForPrimates;

    public static Values ResultsOf(PairAlignment alignment) =>
        new()
        {
            [Score] = alignment.Score,
            [AlignedA] = alignment.AlignedA,
            [AlignedB] = alignment.AlignedB,
        };

    protected override Problem Read(Values line)
    {
        var pair = PairLine.Read(line, isLocal);
        PairLimits.Check(pair);
        var problem = new Problem(PairLine.Of(pair)) { Arguments = FlatArguments.Of(pair) };

        // With a list, a plain solution tries each length of gap in each cell.
        var tried = PairLine.CostsOf(pair).Length == 0 ? 1 : problem.Letters / 2;
        return problem with { Steps = problem.Cells * tried };
    }

    protected override Values Answer(Problem problem) =>
        ResultsOf(PairAligner.Best(PairLine.Read(problem.Input, isLocal)));

    protected override Judgement Check(TestCase item, Values answer) =>
        PairwiseJudge.Check(PairLine.Read(item.Problem.Input, isLocal), item.Golden.Number(Score), answer);

    private Workload[] WorkloadsAt(int length) =>
        [
            WorkloadOf(length, related: true, (random, letters) => PairMaker.Timed(random, letters, related: true)),
            WorkloadOf(length, related: false, (random, letters) => PairMaker.Timed(random, letters, related: false)),
        ];
}

internal sealed class GlobalAlignment() : PairwiseAssignment(nameof(GotohBaseline.AlignGlobal), isLocal: false)
{
    public override string Id => "global";

    public override string Summary =>
        "Find the best alignment of two whole sequences, with affine, convex or arbitrary gap costs.";
}

internal sealed class LocalAlignment() : PairwiseAssignment(nameof(GotohBaseline.AlignLocal), isLocal: true)
{
    public override string Id => "local";

    public override string Summary =>
        "Find the best alignment of a part of one sequence with a part of another, under any gap costs.";
}
