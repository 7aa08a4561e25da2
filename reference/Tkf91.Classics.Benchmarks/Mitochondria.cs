namespace Tkf91.Classics.Benchmarks;

/// <summary>The two genomes on which each method races its peer.</summary>
internal static class Mitochondria
{
    public static string HumanFile { get; } = Path.Combine(AppContext.BaseDirectory, "human.fasta");

    public static string OrangutanFile { get; } = Path.Combine(AppContext.BaseDirectory, "orangutan.fasta");

    public static string Human { get; } = Letters(HumanFile);

    public static string Orangutan { get; } = Letters(OrangutanFile);

    public static string Letters(string file) => string.Concat(File.ReadLines(file).Skip(1)).ToUpperInvariant();
}
