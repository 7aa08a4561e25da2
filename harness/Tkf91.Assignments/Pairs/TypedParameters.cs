using System.Collections;
using Tkf91.Grader;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Reference;
using Tkf91.Reference.Likelihoods;
using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Pairs;

/// <summary>Parameters as they were typed, with every digit.</summary>
internal sealed record TypedParameters(
    string Lambda,
    string Mu,
    string T,
    string Pa,
    string Pc,
    string Pg,
    string Pt,
    Boundary Boundary
)
{
    public const string BoundaryKey = "boundary";

    // Building a model costs more than aligning two genes.
    private static readonly Memo<TypedParameters, Tkf91Model> Models = new(capacity: 1000);
    private static readonly Memo<TypedParameters, PairModel> SumModels = new(capacity: 1000);

    /// <param name="boundary">For an input that names none.</param>
    public static TypedParameters Of(Values input, Boundary boundary = Boundary.Practical)
    {
        if (input["pi"] is not IList { Count: 4 } pi)
            throw new InputException("\"pi\" must be a list of four frequencies, for A, C, G and T.");

        return new(
            Values.Spelled(input["lambda"]),
            Values.Spelled(input["mu"]),
            Values.Spelled(input["t"]),
            Values.Spelled(pi[0]),
            Values.Spelled(pi[1]),
            Values.Spelled(pi[2]),
            Values.Spelled(pi[3]),
            input.Has(BoundaryKey) ? BoundaryIn(input) : boundary
        );
    }

    public static Boundary BoundaryIn(Values values) =>
        Values.Spelled(values[BoundaryKey]).ToLowerInvariant() switch
        {
            "practical" => Boundary.Practical,
            "paper" => Boundary.Paper,
            _ => throw new InputException("\"boundary\" must be \"practical\" or \"paper\"."),
        };

    public Values ToValues() =>
        new()
        {
            ["lambda"] = Lambda,
            ["mu"] = Mu,
            ["t"] = T,
            ["pi"] = Pi(),
            [BoundaryKey] = Spelling.Kebab(Boundary),
        };

    public Tkf91Model Model() => Models.Get(this, _ => Tkf91Model.Parse(Lambda, Mu, T, Pi(), Boundary));

    /// <summary>For the sum over all alignments, which exists at time 0 too.</summary>
    public PairModel SumModel() =>
        SumModels.Get(this, _ => new(Parameters.Parse(Lambda, Mu, T, Pi(), allowZeroTime: true)));

    /// <summary>The tree's branches take the place of the time.</summary>
    public TreeModel TreeModel(Phylogeny tree, string rate) => Reference.TreeModel.Parse(tree, Lambda, Mu, Pi(), rate);

    public double Time() => Parameters.ZeroOrPositive("t", T).ToDouble();

    private string[] Pi() => [Pa, Pc, Pg, Pt];
}
