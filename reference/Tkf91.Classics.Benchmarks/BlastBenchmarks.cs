using BenchmarkDotNet.Attributes;
using Tkf91.Classics.Blast;
using Tkf91.Classics.Scoring;

namespace Tkf91.Classics.Benchmarks;

/// <summary>
/// Both sides read the two files and write the table of segments. The peer is a process, so the fair time to compare
/// with ours is <see cref="Blastn"/> less <see cref="BlastnStartUp"/>.
/// </summary>
public class BlastBenchmarks
{
    private const string Options =
        "-task blastn -ungapped -word_size 11 -reward 2 -penalty -3 -strand plus -dust no -soft_masking false "
        + "-xdrop_ungap 20 -evalue 0.001 -num_threads 1";

    // With these scores, 20 bits are a drop-off of 22. The setup checks that both report the same segments.
    private readonly BlastSettings settings = new(Substitutions.Simple(2, -3), 11, 0, DropOff: 22, MinScore: 41);
    private readonly string human = Mitochondria.HumanFile;
    private readonly string orangutan = Mitochondria.OrangutanFile;
    private readonly string tiny = PeerProgram.TinyFile;

    [GlobalSetup(Targets = [nameof(Blastn), nameof(BlastnStartUp)])]
    public void CheckAgreement()
    {
        PeerProgram.WriteTinyFile();
        if (!PeerProgram.Rows(Ours()).SetEquals(PeerProgram.Rows(Blastn())))
            throw new InvalidOperationException("blastn finds other segments.");
    }

    [Benchmark(Baseline = true)]
    public string Ours()
    {
        var result = BlastSearch.Find([Mitochondria.Letters(human)], [Mitochondria.Letters(orangutan)], settings);
        var rows = result.Segments.Select(hit =>
            $"{hit.QueryStart + 1} {hit.RecordStart + 1} {hit.Length} {hit.Score}"
        );
        return string.Join('\n', rows);
    }

    [Benchmark, Peer("blastn", "ncbi-blast+")]
    public string Blastn() => Run(human, orangutan);

    [Benchmark, Peer("blastn", "ncbi-blast+")]
    public string BlastnStartUp() => Run(tiny, tiny);

    private static string Run(string query, string subject) =>
        PeerProgram.Run(
            "blastn",
            [.. Options.Split(' '), "-query", query, "-subject", subject, "-outfmt", "6 qstart sstart length score"]
        );
}
