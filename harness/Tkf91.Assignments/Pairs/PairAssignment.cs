using System.Reflection;
using Bogus;
using Tkf91.Grader.Seam;
using Tkf91.Reference;

namespace Tkf91.Assignments.Pairs;

/// <summary>What the assignments on a <see cref="Pair"/> have in common.</summary>
internal abstract class PairAssignment : Assignment
{
    private static readonly (string A, string B)[] SmallPairs =
    [
        ("ACGATA", "AGTGGTA"),
        ("", ""),
        ("", "ACG"),
        ("T", ""),
        ("G", "CATGCATGCATGCATGC"),
        ("TTGACCGATAGGCTAACGTTAGCCATGCAAGTC", "GAC"),
        ("ACGGTCATTGACCGATAGGCTAACGTTAGCCATGCAAGT", "ACGTCATTGACGGATAGGCTTAACGTAGCCATGCTAGTCC"),
    ];

    public override IEnumerable<Assembly> Libraries => [.. base.Libraries, typeof(Tkf91Model).Assembly];

    public override IEnumerable<Problem> SmallProblems =>
        SmallPairs.Select(pair => new Pair(pair.A, pair.B, ModelParameters.Standard).ToProblem());

    /// <param name="together">Cuts both sequences so that they stay related.</param>
    protected static Shrinking ShrinkingWith(Cut together)
    {
        static Func<Problem, Problem> Changing(Func<Pair, Pair> change) =>
            problem => change(Pair.Of(problem.Input)).ToProblem();
        static string FirstLetter(string sequence) => sequence[..Math.Min(1, sequence.Length)];

        // Often only one of the two lengths matters.
        Func<Problem, Problem>[] simplifications =
        [
            Changing(pair => pair with { Parameters = ModelParameters.Standard }),
            Changing(pair => pair with { A = FirstLetter(pair.A) }),
            Changing(pair => pair with { B = FirstLetter(pair.B) }),
        ];
        return new(simplifications, [together, Cut.From("a"), Cut.From("b")]);
    }

    /// <summary>Related and unrelated pairs of each length.</summary>
    protected static Workload[] WorkloadsOf(params int[] lengths) =>
        [
            .. lengths.SelectMany(length =>
                new Workload[] { new(length, true, RelatedPair), new(length, false, UnrelatedPair) }
            ),
        ];

    private static Problem RelatedPair(Randomizer random, int length)
    {
        var faker = new SequenceFaker(random);
        var a = faker.Letters(About(length, random));
        return new Pair(a, faker.Relative(a), ModelParameters.Standard).ToProblem();
    }

    private static Problem UnrelatedPair(Randomizer random, int length)
    {
        var faker = new SequenceFaker(random);
        var a = faker.Letters(About(length, random));
        return new Pair(a, faker.Letters(About(length, random)), ModelParameters.Standard).ToProblem();
    }

    // The lengths vary a little, so that nobody's result hangs on how one length suits a cache or a vector.
    private static int About(int length, Randomizer random) => random.Int(length * 97 / 100, length * 103 / 100);
}
