using Tkf91.Assignments.Classics;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Assignments.Mums;

internal sealed class UniqueMatches : MatchAssignment
{
    public const string Matches = "matches";

    private static readonly Verdict Missing = new("missing-match", "A maximal unique match is missing", 45);
    private static readonly int[] TimedLengths = [400, 2000, 10_000];

    public override string Id => "mums";

    public override string Summary => "Find the maximal matches that are unique in each of two sequences.";

    public override Contract Contract { get; } =
        new(
            "Mums",
            [new(A, ValueKind.Text), new(B, ValueKind.Text), new(MinLength, ValueKind.Integer)],
            [new(Matches, ValueKind.Tuples, Count: 3)]
        );

    public override ClassicTool Tool => new MumTool(this);

    public override Speed Speed =>
        field ??= new(
            [.. TimedLengths.SelectMany(WorkloadsOf)],
            typeof(SortedSuffixesBaseline),
            typeof(MumReference),
            FullPointsAt: 4
        );

    protected override IEnumerable<CaseKind> Kinds => MumCases.Kinds;

    protected override IEnumerable<KnownMistake> Mistakes => MumMistakes.All;

    protected override Values Answer(Problem problem)
    {
        var (a, b, minLength) = InputOf(problem);
        return new() { [Matches] = MumReference.Mums(a, b, minLength) };
    }

    protected override Judgement Check(TestCase item, Values answer)
    {
        var right = MatchesIn(item.Golden, Matches);
        var missing = right.ToHashSet();
        foreach (var match in MatchesIn(answer, Matches))
        {
            if (!missing.Remove(match))
            {
                var flaw = right.Contains(match) ? "is listed twice" : MatchFlaws.Of(match, item.Problem);
                return new(FalseMatch, $"{Spelled(match)} {flaw}.");
            }
        }

        if (missing.Count == 0)
            return Judgement.Passed;

        var first = right.First(missing.Contains);
        var letters = SafeText.Shorten(item.Problem.Input.Text(A).Substring(first.StartA, first.Length), 40);
        return new(Missing, $"It lacks {missing.Count} of {right.Length}, such as {Spelled(first)}: {letters}.");
    }

    private IEnumerable<Workload> WorkloadsOf(int length) =>
        [WorkloadOf(length, related: true, MumCases.Related), WorkloadOf(length, related: false, MumCases.Unrelated)];
}
