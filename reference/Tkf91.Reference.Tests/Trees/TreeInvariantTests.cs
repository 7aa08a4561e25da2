using Tkf91.Reference.Tests.Likelihoods;

namespace Tkf91.Reference.Tests.Trees;

/// <summary>What follows from the model itself, on trees of every shape and for every method.</summary>
public class TreeInvariantTests
{
    [Fact]
    public void The_three_methods_and_every_path_agree() => TreeCase.ForMany(150, item =>
        {
            var expected = item.LogLikelihood(new() { Path = ComputePath.Exact });
            item.AssertEveryMethodGives(expected);
            foreach (var path in Fixtures.FastPaths)
                Sums.AssertClose(expected, item.LogLikelihood(new() { Path = path }), $"{path}");
        });

    [Fact]
    public void Moving_the_root_changes_nothing() =>
        TreeCase.ForMany(
            25,
            item =>
            {
                var expected = item.LogLikelihood();
                for (var node = 1; node < item.Model.Tree.Nodes.Count; node++)
                    item.RootedAbove(node, share: node % 3 / 2.0).AssertEveryMethodGives(expected);
            },
            fewestLeaves: 2
        );

    [Fact]
    public void Reversing_every_sequence_changes_nothing() => TreeCase.ForMany(40, item =>
        {
            var reversed = item.Sequences.ToDictionary(pair => pair.Key, pair => string.Concat(pair.Value.Reverse()));
            (item with { Sequences = reversed }).AssertEveryMethodGives(item.LogLikelihood());
        });

    [Fact]
    public void Two_leaves_are_a_pair_at_the_summed_length_in_either_order() =>
        TreeCase.ForMany(
            40,
            item =>
            {
                var pair = item with { Rate = 1, Pi = Fixtures.ContestPi };
                var time = pair.Model.FamilyOf(pair.Sequences).Tree.Distance(0, 1);
                var (a, b) = (pair.Sequences["a"], pair.Sequences["b"]);

                var expected = Aligner.PairLikelihood(a, b, pair.Lambda, pair.Mu, time, pair.Pi);

                pair.AssertEveryMethodGives(expected);
                (
                    pair with
                    {
                        Sequences = new() { ["a"] = b, ["b"] = a },
                    }
                ).AssertEveryMethodGives(expected);
            },
            fewestLeaves: 2,
            mostLeaves: 2
        );

    // A branch of 1e-40 is still a branch, with all its states, so this is more than a test of contracting.
    [Theory]
    [InlineData(0)]
    [InlineData(1e-40)]
    public void Vanishing_inner_branches_give_the_star(double length) =>
        TreeCase.ForMany(
            25,
            item =>
            {
                var tree = item.WithNodes(node =>
                    node with
                    {
                        Length = node.Name is null ? length : node.Length + 0.01,
                    }
                );
                var leaves = tree
                    .Model.Tree.Nodes.Where(node => node.Name is not null)
                    .Select(node => $"{node.Name}:{node.Length:R}");

                tree.AssertEveryMethodGives((item with { Tree = $"({string.Join(',', leaves)});" }).LogLikelihood());
            },
            fewestLeaves: 3
        );

    [Fact]
    public void At_distance_zero_only_copies_are_possible() =>
        TreeCase.ForMany(
            25,
            item =>
            {
                var point = item.WithNodes(node => node with { Length = 0 });
                var copies = point with
                {
                    Sequences = item.Sequences.ToDictionary(pair => pair.Key, _ => item.Sequences["a"]),
                };

                copies.AssertEveryMethodGives(item.LogEquilibrium(item.Sequences["a"]));
                copies.Sequences["b"] += "G";
                copies.AssertEveryMethodGives(double.NegativeInfinity);
            },
            fewestLeaves: 2
        );

    [Theory]
    [InlineData(1e12)]
    [InlineData(1e308)]
    public void Huge_branches_give_the_product_of_the_equilibria(double length) =>
        TreeCase.ForMany(25, item =>
            item.WithNodes(node => node with { Length = length })
                .AssertEveryMethodGives(item.Sequences.Values.Sum(item.LogEquilibrium))
        );

    // Births are so rare that sequences of more than five letters hold less than 1e-10 of the sum.
    [Fact]
    public void Summing_out_a_leaf_removes_it() =>
        TreeCase.ForMany(
            4,
            item =>
            {
                var shorter = item.Sequences.ToDictionary(pair => pair.Key, pair => string.Concat(pair.Value.Take(1)));
                var without = item.WithNodes(node => node with { Length = node.Length + 0.1 }) with
                {
                    Sequences = shorter,
                    Lambda = 1e-3 * item.Mu,
                };
                var model = (without with { Tree = without.Tree.Replace("a:", "(a:0,z:0.4):") }).Model;

                var sum = AllSequences(5)
                    .Sum(z => Math.Exp(model.LogLikelihood(new Dictionary<string, string>(shorter) { ["z"] = z })));

                Sums.AssertClose(without.LogLikelihood(), Math.Log(sum), "the sum");
            },
            fewestLeaves: 2,
            mostLeaves: 3
        );

    // With λ/μ = 1e-4, some leaf has more than two letters with a probability below 3e-12.
    [Fact]
    public void Summing_over_everything_gives_1() =>
        TreeCase.ForMany(
            2,
            item =>
            {
                var model = (item with { Lambda = 1e-4 * item.Mu }).Model;
                var families =
                    from a in AllSequences(2)
                    from b in AllSequences(2)
                    from c in AllSequences(2)
                    select TreeCase.Of(item.Tree, a, b, c).Sequences;

                Assert.Equal(1, families.Sum(sequences => Math.Exp(model.LogLikelihood(sequences))), tolerance: 1e-11);
            },
            fewestLeaves: 3,
            mostLeaves: 3
        );

    private static IEnumerable<string> AllSequences(int longest) =>
        longest == 0
            ? [""]
            : AllSequences(longest - 1).SelectMany(rest => "ACGT".Select(first => first + rest)).Append("");
}
