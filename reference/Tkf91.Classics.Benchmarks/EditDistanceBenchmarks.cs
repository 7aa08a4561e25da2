using System.Runtime.InteropServices;
using System.Text;
using BenchmarkDotNet.Attributes;
using Tkf91.Classics.Edits;

namespace Tkf91.Classics.Benchmarks;

/// <summary>The edit distance of the two mitochondrial genomes, with its path.</summary>
public partial class EditDistanceBenchmarks
{
    private const string Library = "libedlib.so.1";
    private const int WholeSequences = 0;
    private const int WithPath = 2;

    private readonly string a = Mitochondria.Human;
    private readonly string b = Mitochondria.Orangutan;
    private readonly byte[] bytesA = Encoding.ASCII.GetBytes(Mitochondria.Human);
    private readonly byte[] bytesB = Encoding.ASCII.GetBytes(Mitochondria.Orangutan);

    [GlobalSetup(Target = nameof(Edlib))]
    public void CheckAgreement()
    {
        if (Edlib() != Ours())
            throw new InvalidOperationException($"edlib finds {Edlib()}, and we find {Ours()}.");
    }

    [Benchmark(Baseline = true)]
    public int Ours() => EditDistance.Script(a, b).Distance;

    [Benchmark]
    [Peer(Library, "libedlib-dev")]
    public int Edlib()
    {
        var settings = new Settings(Limit: -1, WholeSequences, WithPath, Equalities: 0, EqualityCount: 0);
        var result = Align(bytesA, a.Length, bytesB, b.Length, settings);
        Free(result);
        return result.Distance;
    }

    [LibraryImport(Library, EntryPoint = "edlibAlign")]
    private static partial Result Align(byte[] a, int lengthA, byte[] b, int lengthB, Settings settings);

    [LibraryImport(Library, EntryPoint = "edlibFreeAlignResult")]
    private static partial void Free(Result result);

    private readonly record struct Settings(int Limit, int Mode, int Task, nint Equalities, int EqualityCount);

    private readonly record struct Result(
        int Status,
        int Distance,
        nint Ends,
        nint Starts,
        int Locations,
        nint Path,
        int PathLength,
        int Letters
    );
}
