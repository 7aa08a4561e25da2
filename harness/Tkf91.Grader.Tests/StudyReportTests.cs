using Tkf91.Reference;
using Tkf91.Reference.Mcmc;
using Tkf91.Reference.Simulation;
using Tkf91.Workbench.Pages;
using Tkf91.Workbench.Sampling;
using Tkf91.Workbench.Studies;

namespace Tkf91.Grader.Tests;

/// <summary>What a study makes of its runs.</summary>
public class StudyReportTests
{
    /// <summary>On four sequences edge is the faster but converges only once, and on ten nothing does.</summary>
    internal static List<TrialResult> Results { get; } =
    [
        Result(
            sequences: 4,
            repeat: 1,
            Run(Sampler.Edge, 9000, converged: true),
            Run(Sampler.Mixed, 100, converged: true)
        ),
        Result(
            sequences: 4,
            repeat: 2,
            Run(Sampler.Edge, 77, converged: false),
            Run(Sampler.Mixed, 400, converged: true)
        ),
        Result(
            sequences: 10,
            repeat: 1,
            Run(Sampler.Edge, 5, converged: false),
            Run(Sampler.Mixed, 6, converged: false)
        ),
    ];

    [Fact]
    public void A_run_that_did_not_converge_is_counted_and_never_averaged_in()
    {
        var setups = SetupSummary.Of(Results);
        var (edge, mixed) = (setups[0].Methods[0], setups[0].Methods[1]);

        Assert.Equal((2, 1), (edge.Runs, edge.Converged));
        Assert.Equal(9000, edge.Speed.Value, 1e-6);
        Assert.Equal(200, mixed.Speed.Value, 1e-6);

        // The logarithms have the standard error log 2, and Student's t with one degree of freedom is 12.706.
        Assert.Equal(12.706, Math.Log2(mixed.Speed.High / 200), 1e-3);
        Assert.Equal([Sampler.Mixed, null], setups.Select(setup => setup.Winner?.Method));
        Assert.All(setups[1].Methods, method => Assert.Null(method.Accuracy));
    }

    [Fact]
    public void The_table_has_a_line_for_every_run()
    {
        var lines = StudyTable.Of(Results).TrimEnd().Split("\r\n");

        Assert.Equal(7, lines.Length);
        Assert.StartsWith("sequences,length,set,rate,lambda,mu,repeat,method,converged,", lines[0]);
        Assert.StartsWith("4,20,1,0.1,0.0095,0.01,2,edge,false,", lines[3]);
    }

    [Fact]
    public void The_page_warns_of_speeds_from_different_CPUs()
    {
        Assert.DoesNotContain("different CPUs", StudyPage.Render(Results));
        Assert.Contains("different CPUs", StudyPage.Render([Results[0] with { Cpu = "another" }, .. Results[1..]]));
    }

    [Fact]
    public void The_whole_plan_has_160_set_ups_on_balanced_trees()
    {
        Assert.Equal(160 * 50, StudyPlan.Whole.Trials().Distinct().Count());
        Assert.Equal("(((s1:1,s2:1):1,s3:1):1,(s4:1,s5:1):1);", new Setup(5, 20, 1).Model().Tree.ToString());
    }

    [Fact]
    public void Accuracy_is_the_share_of_the_true_pairs()
    {
        static Dictionary<string, string> Rows(string a, string b, string c) =>
            new()
            {
                ["a"] = a,
                ["b"] = b,
                ["c"] = c,
            };

        var truth = new TruePairs(Rows("ACG", "A-G", "ACG"));

        Assert.Equal(5 / 7.0, truth.ShareIn(Rows("ACG", "AG-", "ACG")));
        Assert.Equal(0, truth.ShareIn(Rows("ACG-----", "---AG---", "-----ACG")));
    }

    [Theory]
    [InlineData(2, 60, 4)]
    [InlineData(4, 20, 2)]
    [InlineData(5, 10, 4)]
    public void A_trial_holds_its_samples_against_the_exact_answers(int sequences, int length, int set)
    {
        // With so much time, a run ends by converging, and no clock decides its figures.
        var trial = new TrialRun(new(new(sequences, length, set), Repeat: 1), new(Seconds: 100, Seed: 1));

        var result = trial.Run([Sampler.Mixed]);

        var run = Assert.Single(result.Runs);
        Assert.True(run.Converged);
        Assert.InRange(run.PosteriorError.Value, 1e-4, 0.12);
        Assert.Equal(result.ExactLogLikelihood.Value, run.LogLikelihood.Value, tolerance: 0.5);
        Assert.InRange(run.Accuracy.Value, 0.1, 0.999);
    }

    [Fact]
    public void Each_estimate_of_the_likelihood_is_right_by_itself()
    {
        var model = new TreeModel(
            Phylogeny.Parse("((a:0,b:1):1,c:1,(d:1,e:1):1);"),
            0.09,
            0.1,
            [0.4, 0.1, 0.2, 0.3],
            0.3
        );
        var random = new SeededRandom(1);
        var sequences = model.Simulate(random, rootLength: 8).Sequences;
        var group = new ChainGroup(model.SamplingTreeOf(sequences), Blend.Of(Sampler.Mixed), count: 4, random);
        group.RunTo(600);
        var chains = group.Chains.Select(chain => chain.LateDraws.ConvertAll(draw => draw.History)).ToList();

        var (one, other) = FragmentEstimate.BothWays(chains);

        var exact = model.LogLikelihood(sequences);
        Assert.Equal(exact, (one + other) / 2, tolerance: 0.2);
        Assert.Equal(exact, BridgeEstimate.Of(chains[0], random).Value, tolerance: 0.2);
    }

    private static TrialResult Result(int sequences, int repeat, params RunResult[] runs) =>
        new(new(new(sequences, Length: 20, Set: 1), repeat), new(Seconds: 2, Seed: 1), "a CPU", null, runs);

    private static RunResult Run(Sampler method, double speed, bool converged) =>
        new(method, Sweeps: 500, Seconds: 2, converged) { EffectiveSamplesPerSecond = speed, Accuracy = 0.9 };
}
