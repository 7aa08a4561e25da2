using Tkf91.Assignments.Classics;
using Tkf91.Classics.Pam;
using Tkf91.Grader;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Assignments.Pam;

internal sealed class PamMatrix : ClassicAssignment
{
    public const string Counts = "counts";
    public const string Frequencies = "frequencies";
    public const string Distance = "distance";
    public const string Scores = "scores";

    public override string Id => "pam";

    public override string Summary => "Turn counts of mutations into the scores of a PAM matrix of any distance.";

    public override Contract Contract { get; } =
        new(
            "Pam",
            [new(Counts, ValueKind.Numbers), new(Frequencies, ValueKind.Numbers), new(Distance, ValueKind.Integer)],
            [new(Scores, ValueKind.Numbers)]
        );

    public override ClassicTool Tool => new PamTool(this);

    protected override IEnumerable<CaseKind> Kinds => PamCases.Kinds;

    protected override IEnumerable<KnownMistake> Mistakes => PamMistakes.All;

    public static PamModel ModelOf(Values input)
    {
        var frequencies = input.Numbers(Frequencies);
        var counts = input.Numbers(Counts);
        var size = frequencies.Length;
        if (counts.Length != (long)size * size)
        {
            throw new InputException(
                $"there are {size} frequencies and {counts.Length} counts; give {size} × {size} counts, row by row."
            );
        }

        var square = new double[size, size];
        foreach (var (index, count) in counts.Index())
            square[index / size, index % size] = count;

        return new(square, frequencies);
    }

    public static double[] RowByRow(double[,] matrix) => [.. matrix.Cast<double>()];

    // A solution may multiply once for each step of the distance.
    protected override Problem Read(Values line)
    {
        var problem = base.Read(line);
        var size = (long)problem.Input.Numbers(Frequencies).Length;
        return problem with { Cells = size * size * size * Math.Max(1, problem.Input.Integer(Distance)) };
    }

    protected override Values Answer(Problem problem) =>
        new() { [Scores] = RowByRow(ModelOf(problem.Input).Scores(problem.Input.Integer(Distance))) };

    protected override Judgement Check(TestCase item, Values answer)
    {
        var (right, actual) = (item.Golden.Numbers(Scores), answer.Numbers(Scores));
        var size = item.Problem.Input.Numbers(Frequencies).Length;
        if (actual.Length != right.Length)
            return new(Verdict.WrongAnswer, $"It has {actual.Length} scores, and {size} letters need {right.Length}.");

        var wrong = Enumerable.Range(0, right.Length).Where(index => !actual[index].IsNear(right[index])).ToList();
        if (wrong is not [var first, ..])
            return Judgement.Passed;

        return new(
            Verdict.WrongAnswer,
            $"{wrong.Count} of {right.Length} scores are wrong. Counting from 0, that in row {first / size}, "
                + $"column {first % size} is {right[first]:G7}, not {actual[first]:G7}."
        );
    }
}
