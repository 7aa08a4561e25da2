using Bogus;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Trees;

/// <summary>Four related and four unrelated sequences, on tables from some ten thousand to a million cells.</summary>
internal static class TreeWorkloads
{
    private const string Shape = "(a:?,b:?,(c:?,d:?):?);";

    public static Workload[] All { get; } =
    [
        .. new[] { 12, 20, 32 }.SelectMany(length =>
            new Workload[] { new(length, true, Related), new(length, false, Unrelated) }
        ),
    ];

    private static Problem Related(Randomizer random, int length) =>
        new TreeFaker(random).Family(Shape, length + 1).ToProblem();

    private static Problem Unrelated(Randomizer random, int length)
    {
        var faker = new TreeFaker(random);
        return faker
            .Family(Shape, length + 1)
            .WithSequences((sequence, _) => faker.Letters(sequence.Length))
            .ToProblem();
    }
}
