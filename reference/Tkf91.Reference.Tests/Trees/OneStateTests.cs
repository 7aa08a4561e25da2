using Bogus;
using Tkf91.Reference.Tests.Likelihoods;
using Tkf91.Reference.Trees.OneState;

namespace Tkf91.Reference.Tests.Trees;

/// <summary>The vectorized recursion, on tables that are large enough for its slabs, stripes and fallbacks.</summary>
public class OneStateTests
{
    // The 512-bit lanes run on any CPU, in software if need be.
    private static readonly SlabKernel[] Kernels =
    [
        .. Fixtures.FastPaths.Append(ComputePath.Avx512).Select(path => SlabKernel.UpTo(path)[0]).Distinct(),
    ];

    [Fact]
    public void Every_kernel_is_right_at_every_length()
    {
        var random = new Randomizer(1);
        for (var length = 1; length <= 120; length++)
        {
            var a = random.Letters(length);
            var item = TreeCase.Of("(a:0.3,b:0.2,c:0.5);", a, a[..Math.Min(3, length)], random.Letters(length % 3));
            var expected = item.LogLikelihood(new() { Method = TreeMethod.Inner });

            foreach (var kernel in Kernels)
                Sums.AssertClose(expected, WithKernel(item, kernel).Value, $"{kernel.Lanes} lanes, {length} letters");
        }
    }

    [Theory]
    [InlineData("(a:0.2,b:0.3,c:0.1);", 260)]
    [InlineData("((a:0.2,b:0.3):0.1,c:0.1,d:0.2);", 38)]
    [InlineData("((a:0.2,b:0.3):0.1,c:0.1,(d:0.2,e:0.2):0.1);", 16)]
    public void Any_number_of_threads_gives_the_same_bits(string tree, int length)
    {
        var item = TreeCase.Of(tree).Simulated(length, seed: 2);

        var alone = item.LogLikelihood(new() { Threads = 1 });

        Assert.All([2, 3, 16], threads => Assert.Equal(alone, item.LogLikelihood(new() { Threads = threads })));
        Assert.Equal(item.Model.FindBand(item.Sequences).LogLikelihood, alone, tolerance: Band.Tolerance);
    }

    [Theory]
    [InlineData("1e-4")]
    [InlineData("1e-9")]
    [InlineData("1e-25")]
    [InlineData("1e-80")]
    [InlineData("1e-300")]
    [InlineData("5e-324")]
    public void Values_that_outgrow_a_segment_get_shorter_ones(string length)
    {
        var random = new Randomizer(3);
        var a = random.Letters(70);
        var item = TreeCase.Of($"(a:{length},b:{length},c:{length});", a, a[9..], a[..12] + random.Letters(4));
        var expected = item.LogLikelihood(new() { Method = TreeMethod.Chain });

        Sums.AssertClose(expected, item.LogLikelihood(), "the default");
        foreach (var kernel in Kernels)
            Sums.AssertClose(expected, WithKernel(item, kernel) ?? expected, $"{kernel.Lanes} lanes");
    }

    [Fact]
    public void A_kernel_that_overflows_says_so()
    {
        var a = new Randomizer(3).Letters(70);

        Assert.Null(
            WithKernel(TreeCase.Of("(a:1e-9,b:1e-9,c:1e-9);", a, a, a), SlabKernel.UpTo(ComputePath.Avx512)[0])
        );
    }

    [Fact]
    public void Leaves_at_distance_zero_leave_empty_segments_between_full_ones()
    {
        var random = new Randomizer(4);
        var a = random.Letters(75);
        var item = TreeCase.Of("(a:0,b:0,c:0.4);", a, a, random.Relative(a[..65]));

        foreach (var kernel in Kernels)
        {
            var expected = Aligner.PairLikelihood(a, item.Sequences["c"], item.Lambda, item.Mu, 0.4, item.Pi);
            Sums.AssertClose(expected, WithKernel(item, kernel).Value, $"{kernel.Lanes} lanes");
        }
    }

    [Fact]
    public void Independent_sequences_are_summed_with_more_digits_than_doubles_have()
    {
        var random = new Randomizer(5);
        var sequences = Enumerable.Range(0, 4).Select(_ => random.Letters(45)).ToArray();
        var item = TreeCase.Of("(a:1e9,b:1e9,c:1e9,d:1e9);", sequences) with { Lambda = 0.0999 };

        Assert.Equal(sequences.Sum(item.LogEquilibrium), item.LogLikelihood(), tolerance: 1e-11);
    }

    [Theory]
    [InlineData(0.2, 0)]
    [InlineData(30, 1)]
    public void Rounding_is_measured_by_a_second_run_only_where_letters_do_not_tie_the_leaves(double length, int runs)
    {
        var item = TreeCase
            .Of("(a:1,b:1,c:1);")
            .Simulated(200, seed: 6)
            .WithNodes(node => node with { Length = length });
        var family = item.Model.FamilyOf(item.Sequences);
        var weights = ColumnWeights.Of(family);
        var count = 0;
        double Sum(ColumnWeights columns)
        {
            count++;
            return OneStateSum
                .Vectorized(family, new(family), SlabKernel.UpTo(ComputePath.Scalar), columns, default)
                .Value.Log();
        }

        Assert.True(Rounding.IsHarmless(family, weights, item.LogLikelihood(), Sum));
        Assert.Equal(runs, count);
    }

    [Theory]
    [InlineData("((a:1,b:1):1,c:1,d:1);", 200)]
    [InlineData("((a:1,b:1):1,c:1,(d:1,e:1):1);", 50)]
    public void The_stated_sizes_need_a_table_of_under_250_MB(string tree, int length)
    {
        var random = new Randomizer(7);
        var item = TreeCase.Of(tree, [.. Phylogeny.Parse(tree).Leaves.Select(_ => random.Letters(length))]);
        var shape = new SlabShape(item.Model.FamilyOf(item.Sequences));

        Assert.All(Kernels, kernel => Assert.InRange(shape.Bytes(kernel), 1e6, 250e6));
    }

    private static double? WithKernel(TreeCase item, SlabKernel kernel)
    {
        var family = item.Model.FamilyOf(item.Sequences);
        if (SlabWeights.From(family, ColumnWeights.Of(family)) is not { } weights)
            return null;

        using var table = new SlabTable(new(family), kernel, weights);
        return table.Fill(default)?.Log();
    }
}
