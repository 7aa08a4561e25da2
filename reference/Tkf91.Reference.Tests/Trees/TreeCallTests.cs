using Bogus;
using Tkf91.Reference.Simulation;
using Tkf91.Reference.Tests.Likelihoods;

namespace Tkf91.Reference.Tests.Trees;

/// <summary>Bad input, limits, progress and cancellation.</summary>
public class TreeCallTests
{
    public static TheoryData<string> Calls => ["one-state", "chain", "inner", "band", "align", "sample", "columns"];

    [Theory]
    [InlineData("(a:1,b:1,x:1);", "the tree has 'x', which the sequences lack; each leaf")]
    [InlineData("(a:1);", "the sequences have 'b', which the tree lacks; each leaf")]
    [InlineData("(a:1,B:1);", "the tree has 'B', which the sequences lack, and the sequences have 'b', which")]
    public void A_name_on_one_side_only_is_named(string tree, string message) =>
        Assert.StartsWith(message, Refusal(() => TreeCase.Of(tree, "A", "C").LogLikelihood()));

    [Fact]
    public void An_underscore_in_a_name_stands_for_a_blank()
    {
        var named = new TreeCase("('H sapiens':1,P_paniscus:2);", new() { ["P paniscus"] = "C", ["H_sapiens"] = "AG" });

        Assert.Equal(TreeCase.Of("(a:1,b:2);", "AG", "C").LogLikelihood(), named.LogLikelihood());
    }

    [Fact]
    public void Bad_letters_rates_and_rows_are_named()
    {
        var item = TreeCase.Of("(a:1,b:1);", "AC", "AN");

        Assert.StartsWith("sequence 'b' has 'N' at position 2", Refusal(() => item.LogLikelihood()));
        Assert.StartsWith("the substitution rate is -1", Refusal(() => (item with { Rate = -1 }).Model));
        Assert.Contains("must be less than mu", Refusal(() => (item with { Lambda = 1 }).Model));
        Assert.Contains(
            "'b' has 1",
            Refusal(() => item.Model.ColumnProbabilities(TreeCase.Of("", "AC", "A").Sequences))
        );
        Assert.Contains(
            "column 2",
            Refusal(() => item.Model.ColumnProbabilities(TreeCase.Of("", "A-", "A-").Sequences))
        );
    }

    [Theory]
    [InlineData(
        "one-state",
        4,
        900,
        "4 sequences of 900 letters need 6.6e11 cells and 1.1e13 terms, and the limit is 1e12 terms; use a band"
    )]
    [InlineData("one-state", 6, 45, "GB of memory, and the limit is")]
    [InlineData("one-state", 10, 30, "10 sequences form 9,765,625 different columns")]
    [InlineData("one-state", 21, 0, "the tree has 21 leaves, and the limit is 20")]
    [InlineData("chain", 4, 200, "the limit is 3e10 terms")]
    [InlineData("chain", 17, 0, "states, and the limit is 100,000")]
    [InlineData("inner", 4, 200, "the limit is 3e10 terms")]
    [InlineData("align", 4, 110, "GB of memory")]
    [InlineData("sample", 3, 5000, "the limit is 3e10 terms")]
    [InlineData("band", 3, 100_000, "cells of pair alignments")]
    public void Work_beyond_a_limit_is_refused_before_any_progress(string call, int leaves, int length, string message)
    {
        var shares = new Shares();

        Assert.Contains(message, Refusal(() => Call(call, Star(leaves, length), new() { Progress = shares })));
        Assert.Empty(shares.Reported);
    }

    [Fact]
    public void Many_leaves_are_allowed_where_their_sequences_are_short()
    {
        var item = Star(12, 1);

        Sums.AssertClose(item.LogLikelihood(new() { Method = TreeMethod.Inner }), item.LogLikelihood(), "one-state");
    }

    [Theory]
    [InlineData("(a:1e12,b:1);", 10, "births and deaths")]
    [InlineData("(a:1,b:1);", 300_000, "the root would have 300,000 letters")]
    [InlineData("(a:1,b:1);", -1, "the root would have -1 letters")]
    public void A_simulation_beyond_a_limit_is_refused(string tree, int length, string message) =>
        Assert.Contains(message, Refusal(() => TreeCase.Of(tree).Simulated(length, seed: 1)));

    [Theory]
    [MemberData(nameof(Calls))]
    public void Progress_ends_at_1_and_comes_on_the_calling_thread(string call)
    {
        var shares = new Shares();

        Call(call, Star(3, call == "one-state" ? 200 : 12), new() { Progress = shares, Threads = 4 });

        Assert.Equal(1, shares.Reported[^1]);
        Assert.Contains(shares.Reported, share => share is > 0 and < 1);
    }

    [Theory]
    [MemberData(nameof(Calls))]
    public void Cancelling_stops_the_work_where_it_is(string call)
    {
        using var source = new CancellationTokenSource();
        var shares = new Shares(source.Cancel);
        var options = new TreeOptions
        {
            Progress = shares,
            Cancellation = source.Token,
            Threads = 4,
        };

        Assert.ThrowsAny<OperationCanceledException>(() =>
            Call(call, Star(3, call == "one-state" ? 200 : 30), options)
        );
        Assert.DoesNotContain(1, shares.Reported);
    }

    private static TreeCase Star(int leaves, int length)
    {
        var random = new Randomizer(1);
        var branches = Enumerable.Range(0, leaves).Select(leaf => $"{TreeCase.Name(leaf)}:0.5").ToArray();
        return TreeCase.Of($"({string.Join(',', branches)});", [.. branches.Select(_ => random.Letters(length))]);
    }

    private static object Call(string call, TreeCase item, TreeOptions options) =>
        call switch
        {
            "band" => item.Model.FindBand(item.Sequences, options),
            "align" => item.Model.Align(item.Sequences, options),
            "sample" => item.Model.Sample(item.Sequences, 1, new SeededRandom(1), options).Single(),
            "columns" => item.Model.ColumnProbabilities(item.Sequences, options),
            _ => item.LogLikelihood(
                options with
                {
                    Method = Enum.Parse<TreeMethod>(call.Replace("-", ""), ignoreCase: true),
                }
            ),
        };

    private static string Refusal(Func<object> call) => Assert.Throws<Tkf91InputException>(call).Message;

    private sealed class Shares(Action afterEach = null) : IProgress<double>
    {
        private readonly int thread = Environment.CurrentManagedThreadId;

        public List<double> Reported { get; } = [];

        public void Report(double value)
        {
            Assert.Equal(thread, Environment.CurrentManagedThreadId);
            Reported.Add(value);
            afterEach?.Invoke();
        }
    }
}
