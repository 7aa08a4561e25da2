using Tkf91.Assignments.Sequences;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Trees;

/// <summary>The inputs of a suite, group by group, and why each is there.</summary>
internal static class TreeCases
{
    private const string Two = "(a:?,b:?);";
    private const string Three = "(a:?,b:?,c:?);";
    private const string Four = "(a:?,b:?,(c:?,d:?):?);";
    private const string Five = "((a:?,b:?):?,c:?,(d:?,e:?):?);";

    /// <summary>Each group's seed follows from its place, so a new one goes last.</summary>
    public static IReadOnlyList<GroupRecipe> Groups { get; } =
    [
        Group("basics", "Two to four short sequences at ordinary parameters.", 20, Basics),
        Group("roots", "One tree with its root in different places, which must change nothing.", 12, Roots),
        Group("stars", "Nodes with more than two children.", 10, Stars),
        Group("shapes", "Five and six leaves, on balanced trees and on ladders.", 10, Shapes),
        Group("parameters", "Skewed frequencies, λ near μ, long branches, and fast and slow rates.", 10, Parameters),
        Group("zero-branches", "Branches of length 0, across which nothing can change.", 10, ZeroBranches),
        Group("tiny-branches", "Branches so short that 1 − exp(x) loses its digits.", 10, TinyBranches),
        Group("underflow", "Likelihoods far below the smallest double.", 10, Underflow),
        Group("real", "Parts of primate mitochondrial DNA: Hayasaka, Gojobori and Horai (1988).", 4, Real),
        Group("empty-leaves", "Some or all sequences empty. Refusing them costs nothing else.", 4, EmptyLeaves) with
        {
            IsMinor = true,
        },
    ];

    private static GroupRecipe Group(
        string name,
        string purpose,
        double share,
        Func<TreeFaker, IEnumerable<(string Name, TreeInput Input)>> make
    ) => new(name, purpose, share, seed => make(new(new(seed))).Select(item => (item.Name, item.Input.ToProblem())));

    private static IEnumerable<(string, TreeInput)> Basics(TreeFaker faker)
    {
        yield return ("three-short", TreeInput.On("(a:0.2,b:0.3,c:0.4);", "ACG", "AG", "ACT"));
        yield return ("two-letters", TreeInput.On("(a:0.2,b:0.3);", "A", "C"));
        yield return ("three-letters", TreeInput.On("(a:0.2,b:0.3,c:0.4);", "G", "G", "T"));
        yield return ("four-letters", TreeInput.On("(a:0.2,b:0.3,(c:0.4,d:0.1):0.5);", "A", "A", "C", "C"));
        foreach (var (name, shape) in new[] { ("two", Two), ("three", Three), ("four", Four) })
        {
            foreach (var length in new[] { 2, 3, 5, 7 })
                yield return ($"{name}-of-{length}", faker.Family(shape, length));
        }
    }

    private static IEnumerable<(string, TreeInput)> Roots(TreeFaker faker)
    {
        // Each is the tree with a and b on one side of a branch of 0.5, and c and d on the other.
        (string Name, string Tree)[] rootings =
        [
            ("at-one-node", "(a:0.3,b:0.2,(c:0.4,d:0.6):0.5);"),
            ("at-the-other", "((a:0.3,b:0.2):0.5,c:0.4,d:0.6);"),
            ("between-them", "((a:0.3,b:0.2):0.1,(c:0.4,d:0.6):0.4);"),
            ("above-the-first-leaf", "(a:0.1,(b:0.2,(c:0.4,d:0.6):0.5):0.2);"),
            ("above-the-last-leaf", "((c:0.4,(b:0.2,a:0.3):0.5):0.15,d:0.45);"),
        ];
        foreach (var length in new[] { 3, 6 })
        {
            var family = faker.Family(Four, length);
            foreach (var (name, tree) in rootings)
                yield return ($"{name}-{length}", family with { Tree = tree });
        }

        yield return ("three-rooted-left", faker.Family("((a:?,b:?):?,c:?);"));
        yield return ("three-rooted-right", faker.Family("(a:?,(b:?,c:?):?);"));
    }

    private static IEnumerable<(string, TreeInput)> Stars(TreeFaker faker) =>
        TwiceEach(
            faker,
            ("four", "(a:?,b:?,c:?,d:?);"),
            ("five", "(a:?,b:?,c:?,d:?,e:?);"),
            ("six", "(a:?,b:?,c:?,d:?,e:?,f:?);"),
            ("three-below-the-root", "(a:?,(b:?,c:?,d:?):?);"),
            ("two-stars", "(a:?,b:?,(c:?,d:?,e:?):?);")
        );

    private static IEnumerable<(string, TreeInput)> Shapes(TreeFaker faker) =>
        TwiceEach(
            faker,
            ("five", Five),
            ("five-ladder", "(((a:?,b:?):?,c:?):?,d:?,e:?);"),
            ("three-cherries", "((a:?,b:?):?,(c:?,d:?):?,(e:?,f:?):?);"),
            ("six-ladder", "(a:?,b:?,(c:?,(d:?,(e:?,f:?):?):?):?);")
        );

    private static IEnumerable<(string, TreeInput)> TwiceEach(
        TreeFaker faker,
        params (string Name, string Shape)[] shapes
    ) =>
        from item in shapes
        from number in Enumerable.Range(1, 2)
        select ($"{item.Name}-{number}", faker.Family(item.Shape));

    private static IEnumerable<(string, TreeInput)> Parameters(TreeFaker faker)
    {
        foreach (var (name, shape) in new[] { ("three", Three), ("four", Four) })
        {
            yield return ($"{name}-skewed", faker.Family(shape) with { Pi = [0.85, 0.02, 0.1, 0.03] });
            yield return ($"{name}-rare-indels", faker.Family(shape) with { Lambda = 0.0095, Mu = 0.01 });
            yield return ($"{name}-fast-indels", faker.Family(shape) with { Lambda = 3.5, Mu = 4 });
            yield return ($"{name}-few-births", faker.Family(shape) with { Lambda = 0.01, Mu = 1 });
            yield return ($"{name}-slow-substitutions", faker.Family(shape) with { Rate = 0.02 });
            yield return ($"{name}-fast-substitutions", faker.Family(shape) with { Rate = 12 });

            // This λ is exact as a double, so every program knows μ − λ.
            yield return ($"{name}-close-rates", faker.Family(shape) with { Lambda = 0.9921875, Mu = 1 });
            yield return ($"{name}-long-branches", faker.Family(shape.Replace("?", "40"), 6) with { Lambda = 0.25 });
        }
    }

    private static IEnumerable<(string, TreeInput)> ZeroBranches(TreeFaker faker)
    {
        yield return ("root-at-a-leaf", faker.Family("(a:0,b:?);", 12));
        yield return ("leaf-at-a-node", faker.Family("(a:?,b:0,c:?);", 9));
        yield return ("leaf-at-the-lower-node", faker.Family("(a:?,b:?,(c:?,d:0):?);"));
        yield return ("inner", faker.Family("(a:?,b:?,(c:?,d:?):0);"));
        yield return ("inner-and-leaf", faker.Family("((a:0,b:?):0,c:?,d:?);"));

        var letters = faker.Letters(6);
        yield return ("twins", TreeInput.On(faker.Tree("(a:0,b:0,c:?);"), letters, letters, faker.Letters(5)));
        yield return ("all-at-one-point", TreeInput.On("(a:0,b:0,(c:0,d:0):0);", letters, letters, letters, letters));
        yield return ("twins-that-differ", TreeInput.On(faker.Tree("(a:0,b:0,c:?);"), letters, letters[1..], letters));
    }

    private static IEnumerable<(string, TreeInput)> TinyBranches(TreeFaker faker)
    {
        foreach (var length in new[] { "1e-9", "2.5e-12" })
        {
            // Only a gap or a mismatch brings a term that cancels into the sum.
            var letters = faker.Letters(4);
            var shorter = letters.Remove(faker.Random.Int(0, 3), 1);
            yield return ($"two-{length}", TreeInput.On(Two.Replace("?", length), letters, shorter + faker.Letters(2)));
            yield return ($"three-{length}", TreeInput.On(Three.Replace("?", length), letters, shorter, letters));
            yield return (
                $"four-{length}",
                TreeInput.On(Four.Replace("?", length), shorter, shorter, letters, faker.Letters(3))
            );
            yield return (
                $"cherry-{length}",
                TreeInput.On(faker.Tree($"(a:{length},b:{length},c:?);"), letters, shorter, faker.Letters(5))
            );
            yield return ($"inner-{length}", faker.Family($"(a:?,b:?,(c:?,d:?):{length});"));
        }
    }

    private static IEnumerable<(string, TreeInput)> Underflow(TreeFaker faker)
    {
        TreeInput OfLengths(string shape, params int[] lengths) =>
            TreeInput.On(faker.Tree(shape), lengths.Select(faker.Letters));

        yield return ("two-related", faker.Family(Two, 360));
        yield return ("two-unrelated", OfLengths(Two, 300, 280));
        yield return ("long-against-short", OfLengths(Two, 6, 900));
        yield return ("one-long-of-three", OfLengths(Three, 2, 500, 4));
        yield return ("first-long-of-four", OfLengths(Four, 450, 1, 1, 1));
        yield return ("last-long-of-four", OfLengths(Four, 1, 1, 1, 450));
    }

    private static IEnumerable<(string, TreeInput)> Real(TreeFaker faker)
    {
        const string Apes = "(Homo_sapiens:0.04,Pan:0.05,(Gorilla:0.06,Pongo:0.14):0.02);";
        const string Distant = "(Lemur_catta:0.2,Pan:0.17,Saimiri_sciureus:0.16);";
        var primates = RealSequences.In("primates.fasta").ToDictionary();
        foreach (var (index, tree) in new[] { Apes, Apes, Distant, Distant, Distant }.Index())
        {
            var leaves = Reference.Phylogeny.Parse(tree).Leaves;
            var start = 170 * index + faker.Random.Int(0, 169);
            var parts = leaves.Select(leaf => primates[leaf].Substring(start, TreeFaker.LongestFor(leaves.Count)));
            var input = TreeInput.On(tree, parts) with
            {
                Lambda = 0.0495,
                Mu = 0.05,
                Pi = [0.32, 0.3, 0.11, 0.27],
                Rate = 1,
            };
            yield return ($"{leaves.Count}-primates-from-{start + 1}", input);
        }
    }

    private static IEnumerable<(string, TreeInput)> EmptyLeaves(TreeFaker faker)
    {
        (string Shape, int[] Lengths)[] families =
        [
            (Two, [0, 0]),
            (Three, [0, 0, 0]),
            (Four, [0, 0, 0, 0]),
            (Five, [0, 0, 0, 0, 0]),
            (Two, [0, 5]),
            (Three, [6, 0, 7]),
            (Three, [0, 0, 4]),
            (Four, [5, 6, 0, 0]),
            (Four, [0, 4, 5, 0]),
            (Five, [2, 0, 3, 0, 1]),
        ];
        return families.Select(family =>
            (
                string.Join('x', family.Lengths),
                TreeInput.On(faker.Tree(family.Shape), family.Lengths.Select(faker.Letters))
            )
        );
    }
}
