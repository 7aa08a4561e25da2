using Tkf91.Reference.Mcmc.Reading;
using Tkf91.Reference.Simulation;
using Tkf91.Reference.Tests.Trees;

namespace Tkf91.Reference.Tests.Mcmc;

public class ChainCallTests
{
    [Fact]
    public void Every_state_on_any_tree_is_an_alignment_that_the_model_allows() => TreeCase.ForMany(60, item =>
        {
            if (item.Model.FamilyOf(item.Sequences).Contradiction is not null || item.Lambda > 0.99 * item.Mu)
                return;

            foreach (var sampler in Enum.GetValues<Sampler>())
            {
                var history = After(item, sampler, sweeps: 20);

                AssertSpells(item, history);
                Assert.Equal(ColumnKeys.Of(history.Rows().Values).Order(), ColumnKeys.Of(history).Order());
                Assert.InRange(history.LogProbability, double.MinValue, item.LogLikelihood() + 1e-6);

                var weights = Fragments.Of(history).Sum(fragment => fragment.LogWeight);
                Assert.Equal(history.LogProbability, history.Tree.LogOfFixedPart + weights, 1e-8);
            }
        });

    [Theory]
    [InlineData(Sampler.Edge)]
    [InlineData(Sampler.Node)]
    [InlineData(Sampler.Window)]
    [InlineData(Sampler.Mixed)]
    public void A_long_insertion_in_one_clade_freezes_nothing_around_it(Sampler sampler)
    {
        var random = new Bogus.Randomizer(1);
        string Letters(int length) => random.String2(length, "ACGT");
        var (start, insertion, end) = (Letters(30), Letters(250), Letters(30));
        var item = TreeCase.Of(
            "((a:0.1,b:0.1):0.1,c:0.1,d:0.1);",
            start + insertion[..120] + "TTTTT" + insertion[120..] + end,
            start + insertion[..120] + "TTTT" + insertion[120..] + end,
            start + end,
            start + end + Letters(300)
        );
        var chain = item.Model.StartChain(item.Sequences, sampler, new SeededRandom(1));
        var lettersBeforeGap = new HashSet<int>();

        for (var sweep = 0; sweep < 60; sweep++)
        {
            chain.Sweep();
            var rows = chain.Current().Rows();
            var ofPair = rows["b"].Where((_, column) => rows["a"][column] != '-');
            lettersBeforeGap.UnionWith(ofPair.Index().Where(symbol => symbol.Item == '-').Select(gap => gap.Index));
        }

        AssertSpells(item, chain.Current());
        Assert.Superset(new HashSet<int> { 150, 151, 152, 153, 154 }, lettersBeforeGap);
    }

    [Fact]
    public void A_seed_gives_the_same_chain_and_other_seeds_start_elsewhere()
    {
        string Rows(int seed, int sweeps) =>
            string.Join(' ', After(TreeCase.Table2, Sampler.Mixed, sweeps, seed).Rows().Values);

        Assert.Equal(Rows(seed: 1, sweeps: 20), Rows(seed: 1, sweeps: 20));
        Assert.True(Enumerable.Range(1, 8).Select(seed => Rows(seed, sweeps: 0)).Distinct().Count() >= 4);
    }

    [Theory]
    [InlineData("(a:0,b:0,c:1);", 0.09, "ACGT", "'a' and 'b' differ")]
    [InlineData("(a:1,b:1,c:1);", 0.09, "ACNT", "'N' at position 3")]
    [InlineData("(a:1e9,b:1e9,c:1e9);", 0.0999999, "ACGT", "letters that reach no leaf")]
    public void What_no_chain_can_take_is_refused_with_its_cause(string tree, double lambda, string a, string message)
    {
        var item = TreeCase.Of(tree, a, "AC", "G") with { Lambda = lambda };

        var error = Assert.Throws<Tkf91InputException>(() => After(item, Sampler.Mixed, sweeps: 0));

        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void More_leaves_than_the_exact_methods_take_are_welcome_but_not_any_number_of_letters()
    {
        var ladder = Enumerable.Range(1, 59).Aggregate("n0", (below, leaf) => $"({below}:0.05,n{leaf}:0.05)");
        var item = new TreeCase($"{ladder};", []).Simulated(rootLength: 20, seed: 1);

        AssertSpells(item, After(item, Sampler.Mixed, sweeps: 3));

        var huge = item.Simulated(rootLength: 3000, seed: 1);
        var error = Assert.Throws<Tkf91InputException>(() => After(huge, Sampler.Mixed, sweeps: 0));
        Assert.Contains("letters in all, and the limit is 100,000", error.Message);
    }

    private static SampledHistory After(TreeCase item, Sampler sampler, int sweeps, int seed = 1)
    {
        var chain = item.Model.StartChain(item.Sequences, sampler, new SeededRandom(seed));
        for (var sweep = 0; sweep < sweeps; sweep++)
            chain.Sweep();
        return chain.Current();
    }

    private static void AssertSpells(TreeCase item, SampledHistory history)
    {
        var rows = history.Rows();

        Assert.Equal(item.Model.Tree.Leaves, rows.Keys);
        Assert.All(rows, row => Assert.Equal(item.Sequences[row.Key], row.Value.Replace("-", "")));
        Assert.DoesNotContain(0UL, ColumnKeys.Of(rows.Values));
    }
}
