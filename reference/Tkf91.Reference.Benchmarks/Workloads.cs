using Bogus;

namespace Tkf91.Reference.Benchmarks;

/// <summary>The pairs of sequences that are timed.</summary>
internal static class Workloads
{
    /// <summary>All pairs within each FASTA file of a folder, the earlier record as A.</summary>
    public static (string A, string B)[] Genes { get; private set; } = [];

    public static void LoadGenes(string folder)
    {
        Genes =
        [
            .. Directory
                .GetFiles(folder)
                .Where(IsFasta)
                .Order(StringComparer.Ordinal)
                .Select(Records)
                .SelectMany(AllPairs),
        ];
        if (Genes.Length == 0)
            throw new IOException($"{folder} has no FASTA file with two or more records.");
    }

    public static (string A, string B)[] Unrelated(int pairs, int length)
    {
        var random = new Randomizer(1991);
        return
        [
            .. Enumerable.Range(0, pairs).Select(_ => (random.String2(length, "ACGT"), random.String2(length, "ACGT"))),
        ];
    }

    private static bool IsFasta(string file) =>
        Path.GetExtension(file).ToLowerInvariant() is ".fasta" or ".fa" or ".fna";

    private static string[] Records(string file)
    {
        string[] records =
        [
            .. ("\n" + File.ReadAllText(file))
                .Split("\n>")
                .Skip(1)
                .Select(record =>
                    string.Concat(record.Split('\n', StringSplitOptions.TrimEntries).Skip(1)).ToUpperInvariant()
                ),
        ];
        var strange = Array.FindIndex(records, record => record.AsSpan().ContainsAnyExcept("ACGT"));
        return strange < 0
            ? records
            : throw new IOException($"{file}: record {strange + 1} must hold only A, C, G and T to be timed.");
    }

    private static IEnumerable<(string, string)> AllPairs(string[] records) =>
        records.SelectMany((a, index) => records.Skip(index + 1).Select(b => (a, b)));
}
