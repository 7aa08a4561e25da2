using Bogus;
using Tkf91.Reference.Tests.Trees;

namespace Tkf91.Reference.Tests;

/// <summary>
/// These run alone, because a collection that another thread starts can add up to 8 KB to this thread's count.
/// </summary>
[CollectionDefinition(nameof(AllocationTests), DisableParallelization = true)]
[Collection(nameof(AllocationTests))]
public class AllocationTests
{
    [Fact]
    public void In_steady_state_a_call_allocates_only_its_result()
    {
        var random = new Randomizer(8);
        var a = random.Letters(1000);
        var b = random.Relative(a);
        Fixtures.Standard.Align(a, b);

        // This waits for any collection that is still running in the background.
        GC.Collect();

        var before = GC.GetAllocatedBytesForCurrentThread();
        var alignment = Fixtures.Standard.Align(a, b);
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.InRange(allocated - 2 * sizeof(char) * alignment.AlignedA.Length, 0, 160);
    }

    [Theory]
    [InlineData(Sampler.Edge)]
    [InlineData(Sampler.Node)]
    [InlineData(Sampler.Window)]
    [InlineData(Sampler.Mixed)]
    public void In_steady_state_a_sweep_allocates_nothing(Sampler sampler)
    {
        var item = TreeCase.Of("((a:0.3,b:0.3):0.2,c:0.3,(d:0.3,e:0.3,f:0.3):0.2);").Simulated(rootLength: 30, seed: 1);
        var chain = item.Model.StartChain(item.Sequences, sampler, new Random(1));
        long AllocatedBySweep(int _)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            chain.Sweep();
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        var late = Enumerable.Range(0, 300).Select(AllocatedBySweep).ToList()[200..];

        // A list or a table still grows when a sweep needs more room than all before it.
        Assert.InRange(late.Count(bytes => bytes > 0), 0, 10);
    }
}
