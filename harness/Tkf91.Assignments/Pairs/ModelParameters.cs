using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Reference;

namespace Tkf91.Assignments.Pairs;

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
    private static readonly Memo<ModelParameters, Tkf91Model> Models = new(capacity: 1000);

    /// <summary>Those of the 2015 contest.</summary>
    public static ModelParameters Standard { get; } = new(1, 2, 0.1, 0.27, 0.24, 0.26, 0.23);

    public static ModelParameters Of(Values input, Boundary boundary)
    {
        var pi = input.Numbers("pi");
        return new(input.Number("lambda"), input.Number("mu"), input.Number("t"), pi[0], pi[1], pi[2], pi[3], boundary);
    }

    public string InWords => $"λ = {Lambda}, μ = {Mu}, t = {T}, π = ({string.Join(", ", Pi())})";

    public double[] Pi() => [Pa, Pc, Pg, Pt];

    public Values ToValues() =>
        new()
        {
            ["lambda"] = Lambda,
            ["mu"] = Mu,
            ["t"] = T,
            ["pi"] = Pi(),
        };

    public Tkf91Model Model() => Models.Get(this, key => TypedParameters.Of(key.ToValues(), key.Boundary).Model());
}
