using Tkf91.Reference.Fast;
using Tkf91.Reference.Likelihoods;
using Tkf91.Reference.Model;

namespace Tkf91.Reference;

/// <summary>The practicals' functions, for callers that do not keep a <see cref="Tkf91Model"/>.</summary>
public static class Aligner
{
    private static Tkf91Model? lastModel;
    private static KeptPairModel? lastPairModel;

    /// <summary>The paths that this CPU can run, fastest first.</summary>
    public static IReadOnlyList<ComputePath> AvailablePaths => PathChoice.Available;

    /// <summary>Computes TKF91(A, B, λ, μ, t, π) as the task sheet defines it.</summary>
    /// <param name="a">The ancestor, in upper-case A, C, G and T. May be empty.</param>
    /// <param name="b">The descendant, likewise.</param>
    /// <param name="lambda">The birth rate λ.</param>
    /// <param name="mu">The death rate μ, greater than λ.</param>
    /// <param name="t">The time between the sequences.</param>
    /// <param name="pi">The frequencies of A, C, G and T.</param>
    /// <returns>The natural logarithm of the score, and the rows of the canonical alignment.</returns>
    /// <exception cref="Tkf91InputException">A parameter or a letter is invalid.</exception>
    public static (double LogScore, string AlignedA, string AlignedB) Tkf91(
        string a,
        string b,
        double lambda,
        double mu,
        double t,
        double[] pi
    )
    {
        var alignment = ModelFor(lambda, mu, t, pi).Align(a, b);
        return (alignment.LogScore, alignment.AlignedA, alignment.AlignedB);
    }

    /// <summary>Sums the likelihood over all alignments, as <see cref="Tkf91Model.LogLikelihood"/> does.</summary>
    /// <param name="a">The ancestor, in upper-case A, C, G and T. May be empty.</param>
    /// <param name="b">The descendant, likewise.</param>
    /// <param name="lambda">The birth rate λ.</param>
    /// <param name="mu">The death rate μ, greater than λ.</param>
    /// <param name="t">The time between the sequences. Unlike a model's, it may be 0.</param>
    /// <param name="pi">The frequencies of A, C, G and T.</param>
    /// <returns>The natural logarithm of the sum, which is −∞ only for different sequences at time 0.</returns>
    /// <exception cref="Tkf91InputException">A parameter or a letter is invalid.</exception>
    public static double PairLikelihood(string a, string b, double lambda, double mu, double t, double[] pi) =>
        PairModelFor(lambda, mu, t, pi).LogLikelihood(a, b, default);

    /// <summary>Sums the likelihood over all alignments on a tree, as <see cref="TreeModel.LogLikelihood"/> does.</summary>
    /// <param name="tree">The tree, in Newick form.</param>
    /// <param name="sequences">Each leaf's letters, by its name.</param>
    /// <param name="lambda">The birth rate λ.</param>
    /// <param name="mu">The death rate μ, greater than λ.</param>
    /// <param name="pi">The frequencies of A, C, G and T.</param>
    /// <param name="rate">Substitutions per site and unit of time.</param>
    /// <returns>The natural logarithm of the sum, which is −∞ only if leaves at distance 0 differ.</returns>
    /// <exception cref="Tkf91InputException">The input is invalid, or the work is beyond a limit.</exception>
    public static double TreeLikelihood(
        string tree,
        IReadOnlyDictionary<string, string> sequences,
        double lambda,
        double mu,
        double[] pi,
        double rate
    ) => new TreeModel(Phylogeny.Parse(tree), lambda, mu, pi, rate).LogLikelihood(sequences);

    // Building a model costs more than aligning two genes, and callers rarely change parameters between calls.
    private static Tkf91Model ModelFor(double lambda, double mu, double t, double[] pi)
    {
        ArgumentNullException.ThrowIfNull(pi);
        var model = lastModel;
        if (model is null || (model.Lambda, model.Mu, model.T) != (lambda, mu, t) || !model.Pi.SequenceEqual(pi))
            lastModel = model = new Tkf91Model(lambda, mu, t, pi);
        return model;
    }

    private static PairModel PairModelFor(double lambda, double mu, double t, double[] pi)
    {
        ArgumentNullException.ThrowIfNull(pi);
        double[] numbers = [lambda, mu, t, .. pi];
        var last = lastPairModel;
        if (last is not null && last.Numbers.AsSpan().SequenceEqual(numbers))
            return last.Model;

        var model = new PairModel(Parameters.From(lambda, mu, t, pi, allowZeroTime: true).WithBinaryRates());
        lastPairModel = new(numbers, model);
        return model;
    }

    private sealed record KeptPairModel(double[] Numbers, PairModel Model);
}
