using Tkf91.Reference;

namespace Tkf91.Workbench.Studies;

/// <summary>One way to simulate a family of sequences.</summary>
/// <param name="Sequences">The leaves of a rooted tree that is as balanced as it can be.</param>
/// <param name="Length">Of the root. At λ/μ = 0.95 the equilibrium's mean is 19, so it has to be set.</param>
/// <param name="Set">Which of <see cref="ParameterSets"/>, from 1.</param>
internal sealed record Setup(int Sequences, int Length, int Set)
{
    /// <summary>The substitutions, births and deaths per site that are expected on every branch.</summary>
    public static IReadOnlyList<(double Rate, double Lambda, double Mu)> ParameterSets { get; } =
    [(0.1, 0.0095, 0.01), (0.2, 0.019, 0.02), (0.5, 0.0475, 0.05), (1, 0.095, 0.1)];

    public (double Rate, double Lambda, double Mu) Parameters() => ParameterSets[Set - 1];

    public TreeModel Model()
    {
        var (rate, lambda, mu) = Parameters();
        return new(Phylogeny.Parse($"{Subtree(first: 1, Sequences)};"), lambda, mu, [0.25, 0.25, 0.25, 0.25], rate);
    }

    private static string Subtree(int first, int leaves)
    {
        if (leaves == 1)
            return $"s{first}";

        var left = (leaves + 1) / 2;
        return $"({Subtree(first, left)}:1,{Subtree(first + left, leaves - left)}:1)";
    }
}
