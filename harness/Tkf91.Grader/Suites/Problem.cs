using System.Collections.Concurrent;
using Tkf91.Reference;
using Tkf91.Runner;

namespace Tkf91.Grader.Suites;

internal sealed record ModelParameters(
    double Lambda,
    double Mu,
    double T,
    double Pa,
    double Pc,
    double Pg,
    double Pt,
    Boundary Boundary = Boundary.Practical
)
{
    private static readonly ConcurrentDictionary<ModelParameters, Tkf91Model> Models = new();

    /// <summary>Those of the 2015 contest.</summary>
    public static ModelParameters Standard { get; } = new(1, 2, 0.1, 0.27, 0.24, 0.26, 0.23);

    public double[] Pi() => [Pa, Pc, Pg, Pt];

    public Tkf91Model Model() => Models.GetOrAdd(this, key => new(key.Lambda, key.Mu, key.T, key.Pi(), key.Boundary));
}

/// <summary>The input of one call.</summary>
internal sealed record Problem(string A, string B, ModelParameters Parameters)
{
    public Tkf91Model Model => Parameters.Model();

    public long Cells => (long)A.Length * B.Length;

    public int Letters => A.Length + B.Length;

    public Call ToCall() => new(A, B, Parameters.Lambda, Parameters.Mu, Parameters.T, Parameters.Pi());
}
