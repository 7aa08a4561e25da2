using Tkf91.Reference.Fast;

namespace Tkf91.Reference;

/// <summary>The practical's function, for callers that do not keep a <see cref="Tkf91Model"/>.</summary>
public static class Aligner
{
    private static Tkf91Model? lastModel;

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

    // Building a model costs more than aligning two genes, and callers rarely change parameters between calls.
    private static Tkf91Model ModelFor(double lambda, double mu, double t, double[] pi)
    {
        ArgumentNullException.ThrowIfNull(pi);
        var model = lastModel;
        if (model is null || (model.Lambda, model.Mu, model.T) != (lambda, mu, t) || !model.Pi.SequenceEqual(pi))
            lastModel = model = new Tkf91Model(lambda, mu, t, pi);
        return model;
    }
}
