using System.Globalization;
using System.Numerics;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace Tkf91.Reference.Tests;

/// <summary>Answers that were computed outside this project.</summary>
public class KnownAnswerTests
{
    private static readonly Dictionary<string, Vector> Vectors = File.ReadLines(Fixtures.TestData("vectors.jsonl"))
        .Select(line => JsonSerializer.Deserialize<Vector>(line, JsonSerializerOptions.Web))
        .ToDictionary(vector => vector.Name);

    public static TheoryData<string> Names => [.. Vectors.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_path_reproduces_the_vector(string name)
    {
        var vector = Vectors[name];
        var model = Tkf91Model.Parse(
            vector.Lambda,
            vector.Mu,
            vector.T,
            vector.Pi,
            Enum.Parse<Boundary>(vector.Boundary, ignoreCase: true)
        );
        var expected = new Alignment(
            vector.LogScore,
            vector.AlignedA,
            vector.AlignedB,
            ComputePath.Exact,
            BigInteger.Parse(vector.OptimalCount, CultureInfo.InvariantCulture)
        );

        Assert.Equal(expected, model.Exact(vector.A, vector.B));
        Fixtures.AssertFastPathsGive(expected, model, vector.A, vector.B);
        Assert.Equal(vector.LogScore, model.Rescore(vector.AlignedA, vector.AlignedB));
    }

    [Fact]
    public void The_mitochondrial_genomes_align_as_arbtkf91_aligns_them()
    {
        static string Genome(string name) =>
            string.Concat(File.ReadLines(Fixtures.TestData($"sequences/mitochondria/{name}.fasta")).Skip(1))
                .ToUpperInvariant();

        foreach (var path in Fixtures.FastPaths)
        {
            var alignment = Fixtures.Standard.Align(Genome("human"), Genome("orangutan"), new() { Path = path });

            Assert.Equal(-50992.622917592416, alignment.LogScore, 1e-10);
            Assert.Equal(
                "b55c1f6d9985d2c7616f2c7f323cdf1d2ea7995bf52bfc1d808463759937ab03",
                Convert.ToHexStringLower(
                    SHA256.HashData(Encoding.ASCII.GetBytes($"{alignment.AlignedA}\n{alignment.AlignedB}"))
                )
            );
        }
    }

    private sealed record Vector(
        string Name,
        string A,
        string B,
        string Lambda,
        string Mu,
        string T,
        string[] Pi,
        string Boundary,
        double LogScore,
        string AlignedA,
        string AlignedB,
        string OptimalCount
    );
}
