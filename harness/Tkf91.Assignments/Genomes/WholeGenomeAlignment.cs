using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Mums;
using Tkf91.Classics.Genomes;
using Tkf91.Classics.Mums;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Assignments.Genomes;

internal sealed class WholeGenomeAlignment : MatchAssignment
{
    public const string ShortGap = "shortGap";
    public const string Chain = "chain";
    public const string AlignedA = "alignedA";
    public const string AlignedB = "alignedB";

    private static readonly Verdict Broken = new("broken-chain", "The chain's matches overlap or are out of order", 26);
    private static readonly Verdict Light = new("light-chain", "Another chain has a greater total length", 27);
    private static readonly Verdict Unaligned = new("chain-not-aligned", "The rows do not contain the chain", 35);

    public override string Id => "genome-alignment";

    public override string Summary =>
        "Align two genomes by chaining their maximal unique matches and closing the gaps.";

    public override Contract Contract { get; } =
        new(
            "AlignGenomes",
            [
                new(A, ValueKind.Text),
                new(B, ValueKind.Text),
                new(MinLength, ValueKind.Integer),
                new(ShortGap, ValueKind.Integer),
            ],
            [new(Chain, ValueKind.Tuples, Count: 3), new(AlignedA, ValueKind.Text), new(AlignedB, ValueKind.Text)]
        );

    public override ClassicTool Tool => new GenomeTool(this);

    protected override IEnumerable<CaseKind> Kinds => GenomeCases.Kinds;

    protected override IEnumerable<KnownMistake> Mistakes => GenomeMistakes.All;

    public static Values ResultsOf(GenomeAlignment alignment) =>
        new()
        {
            [Chain] = MumReference.Rows(alignment.Chain),
            [AlignedA] = alignment.AlignedA,
            [AlignedB] = alignment.AlignedB,
        };

    /// <summary>Null if they are true matches, from left to right and without overlaps.</summary>
    public static Judgement? ChainFlaw(Problem problem, Mum[] chain)
    {
        var (a, b, minLength) = InputOf(problem);
        foreach (var match in chain.Except(MumFinder.Find(a, b, minLength)))
            return new(FalseMatch, $"{Spelled(match)} {MatchFlaws.Of(match, problem)}.");

        foreach (var (first, next) in chain.Zip(chain.Skip(1)))
        {
            if (first.EndA > next.StartA || first.EndB > next.StartB)
            {
                var sequence = first.EndA > next.StartA ? A : B;
                return new(Broken, $"In {sequence}, {Spelled(next)} starts before {Spelled(first)} has ended.");
            }
        }

        return null;
    }

    /// <summary>Null if they are an alignment of the input.</summary>
    public static string? RowFlaw(Problem problem, Values answer) =>
        AlignedRows.Complaint(
            [answer.Text(AlignedA), answer.Text(AlignedB)],
            [problem.Input.Text(A), problem.Input.Text(B)],
            index => index == 0 ? AlignedA : AlignedB
        );

    protected override Values Answer(Problem problem)
    {
        var (a, b, minLength) = InputOf(problem);
        return ResultsOf(GenomeAligner.Align(a, b, minLength, problem.Input.Integer(ShortGap)));
    }

    protected override Judgement Check(TestCase item, Values answer)
    {
        var chain = MatchesIn(answer, Chain);
        if (ChainFlaw(item.Problem, chain) is { } flaw)
            return flaw;

        var total = chain.Sum(match => match.Length);
        var best = MatchesIn(item.Golden, Chain).Sum(match => match.Length);
        if (total < best)
            return new(Light, $"The chain has {total} letters, and the best one has {best}.");
        if (RowFlaw(item.Problem, answer) is { } complaint)
            return new(ClassicVerdicts.InvalidAlignment, complaint);

        var rows = new AlignedPiece(answer.Text(AlignedA), answer.Text(AlignedB));
        foreach (var match in chain.Where(match => !rows.Contains(match)))
            return new(Unaligned, $"The letters of {Spelled(match)} do not stand above one another.");

        var gaps = new GapJudge(item.Problem.Input.Integer(ShortGap));
        return gaps.FlawBetween(chain, rows, item.Problem.Input.Integer(MinLength)) ?? Judgement.Passed;
    }
}
