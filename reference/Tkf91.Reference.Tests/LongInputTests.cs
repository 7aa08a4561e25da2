using Bogus;

namespace Tkf91.Reference.Tests;

public class LongInputTests
{
    public static TheoryData<string, string, double> Plateaus =>
        new()
        {
            { "A", "A", 0.1 },
            { "A", "C", 0.1 },
            { "AC", "AC", 0.1 },
            { "A", "C", 0.5 },
            { "ACGT", "TGCA", 1 },
        };

    [Theory]
    [MemberData(nameof(Plateaus))]
    public void Where_everything_ties_the_short_route_agrees_with_settling_every_cell(
        string unitA,
        string unitB,
        double t
    )
    {
        var model = new Tkf91Model(1, 2, t, Fixtures.ContestPi);
        var (longer, shorter) = (
            string.Concat(Enumerable.Repeat(unitA, 900 / unitA.Length)),
            string.Concat(Enumerable.Repeat(unitB, 400 / unitB.Length))
        );

        Fixtures.AssertFastPathsGive(model.Exact(longer, shorter), model, longer, shorter);
        Fixtures.AssertFastPathsGive(model.Exact(shorter, longer), model, shorter, longer);
    }

    [Fact]
    public void Paths_with_different_grids_and_tiles_agree_on_long_sequences()
    {
        var random = new Randomizer(5);
        foreach (var length in new[] { 4000, 12_000 })
        {
            var a = random.Letters(length);
            foreach (var b in new[] { random.Relative(a), random.Letters(length / 2) })
            {
                var expected = Fixtures.Standard.Align(a, b, new() { Path = ComputePath.Scalar, CountOptimal = true });

                Fixtures.AssertFastPathsGive(expected, Fixtures.Standard, a, b);
                Assert.Equal(expected.LogScore, Fixtures.Standard.Rescore(expected.AlignedA, expected.AlignedB));
            }
        }
    }

    [Fact]
    public void The_longest_sequence_is_accepted_and_one_more_letter_is_refused()
    {
        var longest = new Randomizer(6).Letters(Tkf91Model.MaxLength);

        var alignment = Fixtures.Standard.Align(longest, longest[..40]);

        Assert.Equal(alignment.LogScore, Fixtures.Standard.Rescore(alignment.AlignedA, alignment.AlignedB));
        Assert.Contains(
            "the limit is 250000",
            Assert.Throws<Tkf91InputException>(() => Fixtures.Standard.Align("A", longest + "A")).Message
        );
    }

    [Theory]
    [InlineData(ComputePath.Auto)]
    [InlineData(ComputePath.Exact)]
    public void A_call_reports_progress_and_stops_when_cancelled(ComputePath path)
    {
        var a = new Randomizer(7).Letters(600);
        using var source = new CancellationTokenSource();
        var progress = new CancelHalfway(source);

        Assert.Throws<OperationCanceledException>(() =>
            Fixtures.Standard.Align(
                a,
                a,
                new()
                {
                    Path = path,
                    Progress = progress,
                    Cancellation = source.Token,
                }
            )
        );
        Assert.InRange(progress.Last, 0.5, 0.7);
    }

    private sealed class CancelHalfway(CancellationTokenSource source) : IProgress<double>
    {
        public double Last { get; private set; }

        public void Report(double value)
        {
            if ((Last = value) >= 0.5)
                source.Cancel();
        }
    }
}
