using Tkf91.Assignments.Trees;
using Tkf91.Grader.Seam;
using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Sampling;

/// <summary>
/// The inputs of a suite, group by group. They are small, since each is called up to thousands of times, and their gaps
/// are about as likely as their matches, since a bias cannot show where one alignment is all but certain.
/// </summary>
internal static class SamplerCases
{
    private const string Two = "(a:?,b:?);";
    private const string Three = "(a:?,b:?,c:?);";
    private const string Four = "(a:?,b:?,(c:?,d:?):?);";

    /// <summary>Each group's seed follows from its place, so a new one goes last.</summary>
    public static IReadOnlyList<GroupRecipe> Groups { get; } =
    [
        Group("pairs", "Two short sequences, also as runs of one letter.", 6, Pairs),
        Group("three-leaves", "Three sequences, around one inner node or two.", 5, ThreeLeaves),
        Group("four-leaves", "Four sequences, on a star and on a tree with an inner branch.", 5, FourLeaves),
        Group("parameters", "Skewed frequencies, and fast births and deaths.", 4, Parameters),
        Group("long-branches", "Branches so long that most links die, and many are silent.", 4, LongBranches),
        Group("longer", "Too many alignments to list, so only columns and pairs are compared.", 4, Longer),
        Group("zero-branches", "Branches of length 0, across which nothing can change.", 1, ZeroBranches) with
        {
            IsMinor = true,
        },
        Group("empty-leaves", "Some or all sequences empty.", 1, EmptyLeaves) with
        {
            IsMinor = true,
        },
    ];

    private static GroupRecipe Group(
        string name,
        string purpose,
        double share,
        Func<TreeFaker, IEnumerable<(string Name, TreeInput Input)>> make
    )
    {
        IEnumerable<(string, Problem)> Inputs(int seed)
        {
            var faker = new TreeFaker(new(seed));
            return make(faker)
                .Select(item => (item.Name, SeedSeries.WithSeed(item.Input.ToProblem(), faker.Random.Int(0))));
        }

        return new(name, purpose, share, Inputs);
    }

    private static IEnumerable<(string, TreeInput)> Pairs(TreeFaker faker)
    {
        yield return ("2x2", Family(faker, Two, 2, 2));
        yield return ("4x5", Family(faker, Two, 4, 5));

        // Within a run a gap can lie anywhere.
        var letter = faker.Letters(1)[0];
        var runs = Family(faker, "(a:0.02,b:2);", 5, 4).WithSequences((sequence, _) => new(letter, sequence.Length));
        yield return ("runs", runs with { Lambda = 0.76, Rate = 0.1 });

        // Reports show the smallest case that fails, and this one can be followed by hand.
        yield return ("1x1", Family(faker, Two, 1, 1));
    }

    private static IEnumerable<(string, TreeInput)> ThreeLeaves(TreeFaker faker)
    {
        yield return ("star", Family(faker, Three, 2, 1, 2));
        yield return ("rooted", Family(faker, "((a:?,b:?):?,c:?);", 1, 2, 1));
    }

    private static IEnumerable<(string, TreeInput)> FourLeaves(TreeFaker faker)
    {
        yield return ("star", Family(faker, "(a:?,b:?,c:?,d:?);", 1, 1, 2, 1));
        yield return ("inner-branch", Family(faker, Four, 1, 1, 1, 1));
    }

    private static IEnumerable<(string, TreeInput)> Parameters(TreeFaker faker)
    {
        // Few of its letters match, so the weight of a substitution counts.
        var unrelated = Family(faker, Two, 4, 3).WithSequences((sequence, _) => faker.Letters(sequence.Length));
        yield return ("skewed", unrelated with { Pi = [0.7, 0.05, 0.15, 0.1], Lambda = 0.2, Mu = 0.4, Rate = 0.1 });
        yield return ("fast-indels", Family(faker, Two, 4, 4) with { Lambda = 1.4, Mu = 1.5, Rate = 0.2 });
    }

    // Elsewhere, a sampler that forgets silent links or the transitions between columns is off by only a percent or
    // two. Here they weigh the most, and a letter that is rare and slow to change keeps matches likely all the same.
    private static IEnumerable<(string, TreeInput)> LongBranches(TreeFaker faker)
    {
        TreeInput OfARareLetter(string shape, params int[] lengths)
        {
            var letter = faker.Random.Int(0, 3);
            List<double> pi = [0.3332, 0.3333, 0.3333];
            pi.Insert(letter, 0.0002);
            var tree = faker.Tree(shape, shortest: 3.2, longest: 3.6);
            var input = TreeInput.On(tree, lengths.Select(length => new string(Dna.Letters[letter], length)));
            return input with { Lambda = 0.98, Mu = 1, Pi = [.. pi], Rate = 0.002 };
        }

        yield return ("two", OfARareLetter(Two, 3, 2));
        yield return ("three", OfARareLetter("(a:?,(b:?,c:?):?);", 1, 1, 1));
    }

    private static IEnumerable<(string, TreeInput)> Longer(TreeFaker faker)
    {
        yield return ("two", Family(faker, Two, 10, 8) with { Lambda = 0.38, Mu = 0.4 });
        yield return ("three", Family(faker, Three, 3, 4, 3) with { Lambda = 0.38, Mu = 0.4 });
    }

    private static IEnumerable<(string, TreeInput)> ZeroBranches(TreeFaker faker)
    {
        yield return ("root-at-a-leaf", Family(faker, "(a:0,b:1.5);", 3, 3));
        yield return ("inner", Family(faker, "(a:?,(b:?,c:?):0);", 2, 1, 2));
    }

    private static IEnumerable<(string, TreeInput)> EmptyLeaves(TreeFaker faker)
    {
        yield return ("0x0", Family(faker, Two, 0, 0));
        yield return ("0x3", Family(faker, Two, 0, 3));
        yield return ("2x0x2", Family(faker, Three, 2, 0, 2));
    }

    /// <summary>Each sequence is what is left of one ancestor, with a letter changed here and there.</summary>
    private static TreeInput Family(TreeFaker faker, string shape, params int[] lengths)
    {
        var random = faker.Random;
        var ancestor = faker.Letters(lengths.Max());
        string Descendant(int length)
        {
            var places = random.Shuffle(Enumerable.Range(0, ancestor.Length)).Take(length).Order();
            return string.Concat(places.Select(place => random.Bool(0.15f) ? faker.Letters(1)[0] : ancestor[place]));
        }

        var input = TreeInput.On(faker.Tree(shape, shortest: 0.4), lengths.Select(Descendant));
        return input with
        {
            // In another order than the tree's, since they go by name.
            Sequences = new OrderedDictionary<string, string>(input.Sequences.Reverse()),
            Lambda = 0.7,
            Mu = 0.8,
            Rate = 0.4,
        };
    }
}
