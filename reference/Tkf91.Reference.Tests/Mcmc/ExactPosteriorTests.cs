using Tkf91.Reference.Mcmc;
using Tkf91.Reference.Mcmc.Histories;
using Tkf91.Reference.Mcmc.Reading;
using Tkf91.Reference.Simulation;
using Tkf91.Reference.Tests.Trees;

namespace Tkf91.Reference.Tests.Mcmc;

/// <summary>On small trees, a chain gives each column the probability that the exact method does.</summary>
public class ExactPosteriorTests
{
    private const int Batches = 40;

    // In standard errors. A right sampler exceeds it for about one column in 80,000.
    private const double Limit = 5;

    private static readonly TreeCase[] Cases =
    [
        Gappy("((a:3,b:4):3,c:4,d:3);", "ACG", "AG", "T", "CGA"),
        Gappy("((a:1,b:1.5):0.7,c:2,d:1);", "ACG", "AG", "T", "CGA"),
        Gappy("(a:0.3,b:0.5);", "ACGTTACGAT", "AGTTTGA"),
        Gappy("(a:1,b:0.5,c:2,d:1,e:0.7);", "ACG", "AG", "", "TCGA", "CA"),
        Gappy("((a:0,b:0.5):1,((c:2):0.1,d:1):0.3,e:0.7);", "ACG", "AGT", "G", "TCGA", "CA"),
        Gappy("((a:0.2,b:0.4):0.3,(c:0.3,d:0.1):0.2);", "GATTAC", "GTAC", "CATTA", "GATC") with
        {
            Pi = [0.6, 0.05, 0.15, 0.2],
        },
    ];

    [Theory]
    [MemberData(nameof(Blends.Right), MemberType = typeof(Blends))]
    public void A_sampler_matches_it_within_the_Monte_Carlo_error(string sampler) =>
        Assert.All(Cases, item => Assert.InRange(WorstColumn(item, Blends.Named(sampler), sweeps: 8_000), 0, Limit));

    [Theory]
    [MemberData(nameof(Blends.Wrong), MemberType = typeof(Blends))]
    public void A_wrong_sampler_does_not(string sampler) =>
        Assert.Contains(Cases, item => WorstColumn(item, Blends.Named(sampler), sweeps: 40_000) > Limit);

    [Fact]
    public void The_blend_matches_it_across_an_inner_branch_that_is_all_but_0()
    {
        var item = Gappy("((a:0.2,b:0.4):1e-8,c:0.3,d:0.1);", "GATTAC", "GTAC", "CATTA", "GATC");

        Assert.InRange(WorstColumn(item, Blend.Of(Sampler.Mixed), sweeps: 8_000), 0, Limit);
        Assert.True(WorstColumn(item, Blend.Of(Sampler.Node), sweeps: 8_000) > Limit);
    }

    [Fact]
    public void The_blend_matches_it_on_trees_of_every_shape_with_branches_from_0_to_huge() =>
        TreeCase.ForMany(
            25,
            item =>
            {
                // A branch of 1e-9 can hide a rival history behind odds that no test has the time for.
                var family = item.Model.FamilyOf(item.Sequences);
                if (family.Contradiction is null && !item.Tree.Contains("1E-09") && item.Lambda < 0.99 * item.Mu)
                    Assert.InRange(WorstColumn(item, Blend.Of(Sampler.Mixed), sweeps: 4_000), 0, Limit);
            },
            mostLeaves: 4
        );

    [Fact]
    public void A_history_is_visited_as_often_as_its_probability_says()
    {
        const int Sweeps = 30_000;
        var item = Gappy("((a:0.2,b:0):0.3,(c:0.3,d:0.4):0.2,e:0.5);", "AC", "C", "AG", "A", "TC");
        var chain = item.Model.StartChain(item.Sequences, Sampler.Mixed, new SeededRandom(1));

        var visits = Run(chain, Sweeps)
            .GroupBy(history => string.Join('|', history.Paths.Select(path => string.Join(',', path))))
            .OrderByDescending(same => same.Count());

        Assert.All(visits.Take(3), same =>
        {
            var expected = Sweeps * Math.Exp(same.First().LogProbability - item.LogLikelihood());
            Assert.InRange(same.Count(), 0.85 * expected, 1.15 * expected);
        });
    }

    private static TreeCase Gappy(string tree, params string[] sequences) =>
        TreeCase.Of(tree, sequences) with
        {
            Lambda = 0.45,
            Mu = 0.5,
            Rate = 0.3,
        };

    /// <summary>The largest error in any column's support, in standard errors of the batches' means.</summary>
    private static double WorstColumn(TreeCase item, Blend blend, int sweeps)
    {
        var random = new SeededRandom(1);
        var chain = new AlignmentChain(
            DispersedStart.Draw(item.Model.SamplingTreeOf(item.Sequences), random),
            blend,
            random
        );
        var length = sweeps / Batches;
        var batches = Run(chain, sweeps + length)
            .Skip(length)
            .Chunk(length)
            .Select(batch => batch.SelectMany(ColumnKeys.Of).CountBy(key => key).ToDictionary())
            .ToList();

        var exact = new ExactSupport(item.Model.FamilyOf(item.Sequences)).ByKey;
        double Deviation(ulong column)
        {
            var truth = exact.GetValueOrDefault(column);
            var shares = batches.ConvertAll(batch => (double)batch.GetValueOrDefault(column) / length);
            var mean = shares.Average();
            var variance = shares.Sum(share => (share - mean) * (share - mean)) / (Batches - 1) / Batches;

            // A rare column may show in no batch. It varies at least as independent draws do, and by a visit or two.
            var least = (truth * (1 - truth) + 4.0 / sweeps) / sweeps;
            return Math.Abs(mean - truth) / Math.Sqrt(Math.Max(variance, least));
        }

        return exact.Keys.Union(batches.SelectMany(batch => batch.Keys)).Select(Deviation).DefaultIfEmpty().Max();
    }

    private static IEnumerable<SampledHistory> Run(AlignmentChain chain, int sweeps)
    {
        for (var sweep = 0; sweep < sweeps; sweep++)
        {
            chain.Sweep();
            yield return chain.Current();
        }
    }
}
