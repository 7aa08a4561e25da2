using Bogus;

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
}
