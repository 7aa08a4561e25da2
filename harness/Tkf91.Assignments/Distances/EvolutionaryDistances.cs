using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Sequences;
using Tkf91.Classics.Distances;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Assignments.Distances;

internal sealed class EvolutionaryDistances : ClassicAssignment
{
    public const string JukesCantor = "jukesCantor";
    public const string Kimura = "kimura";

    public override string Id => "distances";

    public override string Summary =>
        "Estimate how far two aligned DNA sequences have drifted apart, after Jukes and Cantor and after Kimura.";

    public override Contract Contract { get; } =
        new(
            "Distances",
            [new("a", ValueKind.Text), new("b", ValueKind.Text)],
            [new(JukesCantor, ValueKind.OptionalNumber), new(Kimura, ValueKind.OptionalNumber)]
        );

    public override ClassicTool Tool => new DistanceTool(this);

    protected override IEnumerable<CaseKind> Kinds => DistanceCases.Kinds;

    protected override IEnumerable<Cut> Cuts => [Cut.From("a", "b")];

    protected override IEnumerable<KnownMistake> Mistakes => DistanceMistakes.All;

    protected override string Credit => RealSequences.CreditForPrimates;

    public static PairDistance Counted(Problem problem) =>
        PairDistance.Between(problem.Input.Text("a"), problem.Input.Text("b"));

    protected override Problem Read(Values line)
    {
        var problem = base.Read(line);
        return problem with { Cells = problem.Letters };
    }

    protected override Values Answer(Problem problem)
    {
        var distance = Counted(problem);
        return new() { [JukesCantor] = distance.JukesCantor ?? double.NaN, [Kimura] = distance.Kimura ?? double.NaN };
    }

    protected override Judgement Check(TestCase item, Values answer)
    {
        static string Spelled(double number) => double.IsNaN(number) ? "null" : $"{number:G7}";

        foreach (var name in new[] { JukesCantor, Kimura })
        {
            var (right, actual) = (item.Golden.Number(name), answer.Number(name));
            if (actual.IsNear(right))
                continue;

            var (sites, transitions, transversions) = Counted(item.Problem);
            var counts = $"sites {sites}, transitions {transitions}, transversions {transversions}";
            return new(Verdict.WrongAnswer, $"{name} is {Spelled(right)}, not {Spelled(actual)} ({counts}).");
        }

        return Judgement.Passed;
    }
}
