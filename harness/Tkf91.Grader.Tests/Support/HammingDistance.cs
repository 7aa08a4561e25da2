using Bogus;
using Tkf91.Grader;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Assignments.Hamming;

internal sealed class HammingDistance : Assignment
{
    public override string Id => "hamming-distance";

    public override string Summary => "Count the positions at which two sequences of equal length differ.";

    public override Contract Contract { get; } =
        new(
            Method: "HammingDistance",
            Parameters: [new("a", ValueKind.Text), new("b", ValueKind.Text)],
            Results: [new("distance", ValueKind.Integer)]
        );

    public override IReadOnlyList<GroupRecipe> Groups { get; } =
    [
        new("short", "Pairs of up to 12 letters.", Share: 3, seed => Pairs(seed, longest: 12)),
        new("long", "Pairs of up to 300 letters.", Share: 1, seed => Pairs(seed, longest: 300)),
    ];

    public override Shrinking Shrinking { get; } = new(Simplifications: [], Cuts: [Cut.From("a", "b")]);

    public override Values Solve(Problem problem)
    {
        var a = problem.Input.Text("a");
        var b = problem.Input.Text("b");
        if (a.Length != b.Length)
            throw new InputException($"a has {a.Length} letters and b has {b.Length}; give two of the same length.");

        return new() { ["distance"] = a.Zip(b).Count(letters => letters.First != letters.Second) };
    }

    public override Judgement Judge(TestCase item, Answer answer)
    {
        var expected = item.Golden.Integer("distance");
        var actual = answer.Results.Integer("distance");
        return actual == expected ? Judgement.Passed : new(Verdict.WrongAnswer, $"It is {expected}, not {actual}.");
    }

    private static IEnumerable<(string, Problem)> Pairs(int seed, int longest)
    {
        var random = new Randomizer(seed);
        for (var number = 1; number <= 20; number++)
        {
            var length = random.Int(1, longest);
            var input = new Values { ["a"] = random.String2(length, "ACGT"), ["b"] = random.String2(length, "ACGT") };
            yield return ($"pair-{number}", new(input));
        }
    }
}
