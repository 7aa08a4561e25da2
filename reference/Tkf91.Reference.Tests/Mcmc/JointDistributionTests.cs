using Tkf91.Reference.Mcmc;
using Tkf91.Reference.Mcmc.Histories;
using Tkf91.Reference.Mcmc.Reading;
using Tkf91.Reference.Simulation;
using Tkf91.Reference.Tests.Trees;

namespace Tkf91.Reference.Tests.Mcmc;

/// <summary>
/// Geweke's idea, on 20 leaves. The simulator uses none of the formulas, and the true history of what it simulates is
/// an exact draw from the posterior. So sweeps from there must leave the mean of every statistic as it is.
/// </summary>
public class JointDistributionTests
{
    private const int Leaves = 20;
    private const int RootLength = 7;
    private const double BranchLength = 0.3;

    // In standard errors.
    private const double Limit = 4;

    // It has a node with four children too.
    private const string Shape = "(a,(((b,c),(d,e)),((f,g),(h,(i,j)))),(((k,l),(m,n)),((o,p),(q,r,s,t))));";

    private static readonly TreeModel Model = new(
        Phylogeny.Parse(Shape.Replace(",", $":{BranchLength},").Replace(")", $":{BranchLength})")),
        lambda: 0.75,
        mu: 0.9,
        Fixtures.ContestPi,
        rate: 0.7
    );

    private static readonly Lazy<List<SampledHistory>> Truths = new(() => [.. Simulations().Take(200)]);

    private static readonly Func<SampledHistory, double>[] Statistics =
    [
        history => history.LogProbability,
        history => history.Indels,
        history => ColumnKeys.Of(history).Count,
        history => history.Paths.Sum(path => path.Count(column => column == Links.Insertion)),
        history => history.Paths.Sum(path => path.AsSpan().Count([Links.Deletion, Links.Insertion])),
        LinksOfAncestors,
        SilentLinks,
    ];

    [Theory]
    [MemberData(nameof(Blends.Right), MemberType = typeof(Blends))]
    public void Sweeps_keep_the_posterior(string sampler) =>
        Assert.InRange(WorstDrift(Blends.Named(sampler), truth => new(truth.Tree, truth.Paths), sweeps: 8), 0, Limit);

    [Theory]
    [MemberData(nameof(Blends.Wrong), MemberType = typeof(Blends))]
    public void Those_of_a_wrong_sampler_do_not(string sampler) =>
        Assert.True(WorstDrift(Blends.Named(sampler), truth => new(truth.Tree, truth.Paths), sweeps: 8) > Limit);

    [Fact]
    public void A_chain_from_a_dispersed_start_reaches_it()
    {
        var random = new SeededRandom(3);
        History Start(SampledHistory truth) => DispersedStart.Draw(truth.Tree, random);

        Assert.True(WorstDrift(Blend.Of(Sampler.Mixed), Start, sweeps: 0) > Limit);
        Assert.InRange(WorstDrift(Blend.Of(Sampler.Mixed), Start, sweeps: 60), 0, Limit);
    }

    /// <summary>The largest mean change of any statistic from its true value, in standard errors.</summary>
    private static double WorstDrift(Blend blend, Func<SampledHistory, History> start, int sweeps)
    {
        var random = new SeededRandom(2);
        SampledHistory Swept(SampledHistory truth)
        {
            var chain = new AlignmentChain(start(truth), blend, random);
            for (var sweep = 0; sweep < sweeps; sweep++)
                chain.Sweep();
            return chain.Current();
        }

        var pairs = Truths.Value.ConvertAll(truth => (Before: truth, After: Swept(truth)));
        return Statistics.Max(statistic =>
        {
            var changes = pairs.ConvertAll(pair => statistic(pair.After) - statistic(pair.Before));
            var mean = changes.Average();
            var variance = changes.Sum(change => (change - mean) * (change - mean)) / (changes.Count - 1);

            // A chain that never moves would keep every mean.
            Assert.True(variance > 0);
            return Math.Abs(mean) / Math.Sqrt(variance / changes.Count);
        });
    }

    // The samplers root the tree at the longest leaf. So the first leaf evolves into the others, and only the families
    // in which none is longer are kept. That is a condition on the data, which leaves each posterior as it is.
    private static IEnumerable<SampledHistory> Simulations()
    {
        var random = new SeededRandom(1);
        var shape = TreeWith([.. Enumerable.Repeat("", Leaves)]);
        while (true)
        {
            var letters = new string[shape.Count];
            var paths = new Links[shape.Count][];
            letters[0] = string.Concat(Enumerable.Range(0, RootLength).Select(_ => Model.Process.DrawLetter(random)));
            paths[0] = [];
            for (var node = 1; node < shape.Count; node++)
            {
                var simulator = new Simulator(Model.Process, BranchLength, random);
                (letters[node], var above, var below) = simulator.Evolve(letters[shape[node].Parent]);
                paths[node] = DispersedStart.PathOf(above, below);
            }

            var leaves = Enumerable.Range(0, shape.Count).Where(node => !shape[node].IsAncestor);
            string[] sequences = [.. leaves.OrderBy(node => shape[node].Leaves[0]).Select(node => letters[node])];
            if (sequences.All(sequence => sequence.Length <= RootLength))
            {
                var tree = TreeWith(sequences);
                yield return new(tree, paths, new History(tree, paths).LogProbability);
            }
        }
    }

    private static SamplingTree TreeWith(string[] sequences) =>
        Model.SamplingTreeOf(sequences.Index().ToDictionary(leaf => TreeCase.Name(leaf.Index), leaf => leaf.Item));

    private static IEnumerable<int> Ancestors(SampledHistory history) =>
        Enumerable.Range(0, history.Tree.Count).Where(node => history.Tree[node].IsAncestor);

    private static double LinksOfAncestors(SampledHistory history) =>
        Ancestors(history).Sum(node => history.Paths[node].Count(column => column.HasAny(Links.Node)));

    // Those that are born above a node and die on the way to each of its children.
    private static double SilentLinks(SampledHistory history)
    {
        List<Links> ColumnsOf(int node, Links owner) => [.. history.Paths[node].Where(column => column.HasAny(owner))];
        int CountAt(int node)
        {
            var fates = history.Tree[node].Children.ConvertAll(child => ColumnsOf(child, Links.Parent));
            return ColumnsOf(node, Links.Node)
                .Where((column, link) => column == Links.Insertion && fates.All(fate => fate[link] == Links.Deletion))
                .Count();
        }

        return Ancestors(history).Sum(CountAt);
    }
}
