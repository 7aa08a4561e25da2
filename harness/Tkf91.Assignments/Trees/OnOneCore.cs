using Tkf91.Reference;

namespace Tkf91.Assignments.Trees;

/// <summary>The reference as it is timed beside the students.</summary>
internal static class OnOneCore
{
    public static double TreeLikelihood(
        string tree,
        Dictionary<string, string> sequences,
        double lambda,
        double mu,
        double[] pi,
        double rate
    ) => new TreeModel(Phylogeny.Parse(tree), lambda, mu, pi, rate).LogLikelihood(sequences, new() { Threads = 1 });
}
