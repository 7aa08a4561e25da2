using System.Reflection;
using Bogus;
using Tkf91.Reference.Model;

namespace Tkf91.Reference.Tests;

internal static class Fixtures
{
    public static readonly double[] ContestPi = [0.27, 0.24, 0.26, 0.23];
    public static readonly double[] UniformPi = [0.25, 0.25, 0.25, 0.25];
    public static readonly Tkf91Model Standard = new(1, 2, 0.1, ContestPi);

    public static IEnumerable<ComputePath> FastPaths => Aligner.AvailablePaths.Where(path => path != ComputePath.Exact);

    public static string TestData(string name) =>
        Path.Combine(
            typeof(Fixtures)
                .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
                .Single(item => item.Key == "RepositoryRoot")
                .Value,
            "testdata",
            name
        );

    public static string Letters(this Randomizer random, int length, string alphabet = Dna.Letters) =>
        random.String2(length, alphabet);

    public static string Relative(this Randomizer random, string ancestor) =>
        new Tkf91Model(0.19, 0.2, 0.15, ContestPi).Evolve(ancestor, new Random(random.Int(0))).Descendant;

    public static Alignment Exact(this Tkf91Model model, string a, string b) =>
        model.Align(a, b, new() { Path = ComputePath.Exact, CountOptimal = true });

    /// <summary>With and without the count, which take different routes to the alignment.</summary>
    public static void AssertFastPathsGive(Alignment expected, Tkf91Model model, string a, string b)
    {
        foreach (var path in FastPaths)
        {
            Assert.Equal(expected with { Path = path, OptimalCount = null }, model.Align(a, b, new() { Path = path }));
            Assert.Equal(expected with { Path = path }, model.Align(a, b, new() { Path = path, CountOptimal = true }));
        }
    }
}
