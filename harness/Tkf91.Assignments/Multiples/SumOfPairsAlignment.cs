using Tkf91.Assignments.Classics;
using Tkf91.Classics.Multiple;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Multiples;

internal sealed class SumOfPairsAlignment() : MultipleAssignment("SumOfPairs")
{
    public override string Id => "sum-of-pairs";

    public override string Summary =>
        "Find the alignment of several sequences that costs least over all pairs of rows.";

    protected override IEnumerable<CaseKind> Kinds => MultipleCases.ForSumOfPairs;

    protected override IEnumerable<KnownMistake> Mistakes => SlideRecurrence.Mistakes;

    public override (MultipleAlignment, CentreStar) Align(string[] sequences, IProgress<double>? progress) =>
        (SumOfPairs.Align(sequences, progress), CentreStar.Of(sequences));

    // A plain solution compares each pair of rows for each column that it tries.
    protected override Problem Read(Values line)
    {
        var problem = base.Read(line);
        var sequences = problem.Input.Texts(Sequences);
        var steps = SumOfPairs.Steps(sequences) * sequences.Length * sequences.Length;
        return problem with { Steps = (long)Math.Min(steps, int.MaxValue) };
    }

    protected override Judgement CheckValid(TestCase item, string[] rows, long cost)
    {
        var least = item.Golden.Integer(Cost);
        return cost == least
            ? Judgement.Passed
            : new(ClassicVerdicts.NotOptimal, $"The rows cost {cost}, and the best ones cost {least}.");
    }
}
