using Tkf91.Assignments.Classics;
using Tkf91.Classics.Edits;
using Tkf91.Classics.Multiple;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Multiples;

/// <summary>Ties between centres and between pairwise alignments change the cost, so it is not compared.</summary>
internal sealed class CentreStarAlignment() : MultipleAssignment("CentreStar")
{
    private static readonly Verdict NoStar = new("not-a-centre-star", "The rows are no star around a best centre", 50);

    public override string Id => "centre-star";

    public override string Summary =>
        "Align several sequences around the most central one, for at most twice the least cost.";

    protected override IEnumerable<CaseKind> Kinds => MultipleCases.ForCentreStar;

    protected override IEnumerable<KnownMistake> Mistakes =>
        [
            new(
                "slide-first-as-centre",
                "The first sequence is always the centre. The slide calls the centre S₁ only once it has been chosen: "
                    + "it is the sequence whose edit distances to the others have the least sum.",
                (item, answer) =>
                    Complaint(item, answer) is null && FirstMisaligned(answer.Texts(Rows), centre: 0) is null
            ),
            new(
                "bound-as-cost",
                "The cost is the centre's sum of distances, or k − 1 times that. Those only bound it: give the cost of "
                    + "your own rows, summed over all their pairs.",
                (item, answer) => IsBound(item, answer.Integer(Cost))
            ),
        ];

    public override (MultipleAlignment, CentreStar) Align(string[] sequences, IProgress<double>? progress)
    {
        var star = CentreStar.Of(sequences, progress);
        return (star.Alignment, star);
    }

    protected override Problem Read(Values line)
    {
        var problem = base.Read(line);
        return problem with { Cells = (long)problem.Letters * problem.Letters };
    }

    protected override Judgement CheckValid(TestCase item, string[] rows, long cost)
    {
        var sums = CentreStar.DistanceSums(SequencesOf(item));
        var centres = Enumerable.Range(0, rows.Length).Where(index => sums[index] == sums.Min()).ToList();
        if (centres.Exists(centre => FirstMisaligned(rows, centre) is null))
            return Judgement.Passed;

        var (row, differences, distance) = FirstMisaligned(rows, centres[0])!.Value;
        var others = centres.Count > 1 ? " No other best centre is aligned optimally with all rows either." : "";
        return new(
            NoStar,
            $"Sequence {centres[0] + 1} is a best centre, with distances that sum to {sums.Min()}. Its row and row "
                + $"{row + 1} differ in {differences} columns, and their edit distance is {distance}.{others}"
        );
    }

    private static bool IsBound(TestCase item, int cost)
    {
        var sum = item.Golden.Integer(CentreSum);
        return cost == sum || cost == sum * (SequencesOf(item).Length - 1);
    }

    /// <summary>Null if the centre's row is aligned optimally with each other.</summary>
    private static (int Row, long Differences, int Distance)? FirstMisaligned(string[] rows, int centre)
    {
        foreach (var (index, row) in rows.Index())
        {
            var differences = MultipleAlignment.CostOf([rows[centre], row]);
            var distance = EditDistance.Of(AlignedRows.WithoutGaps(rows[centre]), AlignedRows.WithoutGaps(row));
            if (differences > distance)
                return (index, differences, distance);
        }

        return null;
    }
}
