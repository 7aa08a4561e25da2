using BenchmarkDotNet.Attributes;
using Tkf91.Classics.Mums;

namespace Tkf91.Classics.Benchmarks;

/// <summary>
/// Both sides read the two files and write the table of matches. The peer is a process, so the fair time to compare
/// with ours is <see cref="Mummer"/> less <see cref="MummerStartUp"/>.
/// </summary>
public class MumBenchmarks
{
    private readonly string human = Mitochondria.HumanFile;
    private readonly string orangutan = Mitochondria.OrangutanFile;
    private readonly string tiny = PeerProgram.TinyFile;

    [GlobalSetup(Targets = [nameof(Mummer), nameof(MummerStartUp)])]
    public void CheckAgreement()
    {
        PeerProgram.WriteTinyFile();
        if (!PeerProgram.Rows(Ours()).SetEquals(PeerProgram.Rows(Mummer())))
            throw new InvalidOperationException("mummer finds other matches.");
    }

    [Benchmark(Baseline = true)]
    public string Ours()
    {
        var matches = MumFinder.Find(Mitochondria.Letters(human), Mitochondria.Letters(orangutan), 20);
        return string.Join('\n', matches.Select(match => $"{match.StartA + 1} {match.StartB + 1} {match.Length}"));
    }

    [Benchmark, Peer("mummer", "mummer")]
    public string Mummer() => Run(human, orangutan);

    [Benchmark, Peer("mummer", "mummer")]
    public string MummerStartUp() => Run(tiny, tiny);

    private static string Run(string a, string b) => PeerProgram.Run("mummer", "-mum", "-l", "20", a, b);
}
