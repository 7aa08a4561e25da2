using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Sequences;
using Tkf91.Classics.Multiple;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Assignments.Multiples;

/// <summary>An alignment of several sequences, with its cost summed over all pairs of rows.</summary>
internal abstract class MultipleAssignment(string method) : ClassicAssignment
{
    public const string Sequences = "sequences";
    public const string Cost = "cost";
    public const string Rows = "rows";

    /// <summary>The least sum of one sequence's edit distances to the others.</summary>
    public const string CentreSum = "centreStarBound";

    public override Contract Contract { get; } =
        new(method, [new(Sequences, ValueKind.Texts)], [new(Cost, ValueKind.Integer), new(Rows, ValueKind.Texts)]);

    public override ClassicTool Tool => new MultipleTool(this);

    protected override IEnumerable<Cut> Cuts => ListCuts.In(Sequences);

    protected override string Credit => RealSequences.CreditForPrimates;

    public static string[] SequencesOf(TestCase item) => item.Problem.Input.Texts(Sequences);

    /// <summary>Null if the rows are an alignment of the case's sequences.</summary>
    public static string? Complaint(TestCase item, Values answer) =>
        AlignedRows.Complaint(answer.Texts(Rows), SequencesOf(item), index => $"row {index + 1}");

    /// <summary>The method's alignment, and the centre-star one, whose bounds put it in its place.</summary>
    public abstract (MultipleAlignment Alignment, CentreStar Star) Align(
        string[] sequences,
        IProgress<double>? progress
    );

    protected sealed override Values Answer(Problem problem)
    {
        var (alignment, star) = Align(problem.Input.Texts(Sequences), progress: null);
        return new()
        {
            [Cost] = (double)alignment.Cost,
            [Rows] = alignment.Rows.ToArray(),
            [CentreSum] = (double)star.CentreSum,
        };
    }

    protected sealed override Judgement Check(TestCase item, Values answer)
    {
        if (Complaint(item, answer) is { } complaint)
            return new(ClassicVerdicts.InvalidAlignment, complaint);

        var cost = MultipleAlignment.CostOf(answer.Texts(Rows));
        return cost == answer.Integer(Cost)
            ? CheckValid(item, answer.Texts(Rows), cost)
            : new(ClassicVerdicts.Inconsistent, $"The rows cost {cost}, and the answer says {answer.Integer(Cost)}.");
    }

    /// <summary>The verdict on rows that are an alignment, and have the cost that the answer gave.</summary>
    protected abstract Judgement CheckValid(TestCase item, string[] rows, long cost);
}
