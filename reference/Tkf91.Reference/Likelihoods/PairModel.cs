using Tkf91.Reference.Fast;
using Tkf91.Reference.Model;
using Tkf91.Reference.Numerics;

namespace Tkf91.Reference.Likelihoods;

/// <summary>
/// The sum over all alignments of two sequences, for one choice of the parameters. The time may be 0.
/// It is immutable, and threads may share it.
/// </summary>
internal sealed class PairModel
{
    // Null at time 0, where there are no gaps to divide by.
    private readonly PairOdds? odds;

    public PairModel(Parameters parameters)
    {
        var edge = new EdgeTerms(parameters);
        Factors = new PairFactors(edge);
        odds = edge.Birth.IsZero ? null : new PairOdds(edge);
    }

    public PairFactors Factors { get; }

    public double LogLikelihood(string a, string b, AlignOptions options)
    {
        Dna.Validate(a, "A");
        Dna.Validate(b, "B");
        var path = PathChoice.Resolve(options.Path);
        options.Cancellation.ThrowIfCancellationRequested();

        var logLikelihood =
            path == ComputePath.Exact
                ? PreciseRecurrence.Likelihood(Factors, a, b, options).PreciseLog()
                : Likelihood(a, b, SumKernel.For(path), options).Log();
        options.Progress?.Report(1);
        return logLikelihood;
    }

    /// <summary>The likelihood of two valid sequences, from one of the fast kernels.</summary>
    public WideNumber Likelihood(string a, string b, SumKernel kernel, AlignOptions options)
    {
        if (odds is null)
            return a == b ? Factors.Start * ProductOverLetters(a, x => Factors.Pair(x, x)) : WideNumber.Zero;

        // Huge odds need the scalar kernel's low strips, and still larger ones an exponent for each value.
        var total = TiledSum.Total(odds, a, b, kernel, options);
        total ??= TiledSum.Total(odds, a, b, SumKernel.Scalar, options);
        if (total is null)
            return PreciseRecurrence.Likelihood(Factors, a, b, options);

        // Multiplied before the logarithm is taken, since those of the gaps and of T can cancel almost entirely.
        var gaps = ProductOverLetters(a, Factors.Gap) * ProductOverLetters(b, Factors.Gap);
        return Factors.Start * gaps * total.Value;
    }

    private static WideNumber ProductOverLetters(string sequence, Func<int, WideNumber> factor)
    {
        var product = WideNumber.One;
        foreach (var letter in Dna.Letters)
            product *= factor(Dna.Code(letter)).Power(sequence.AsSpan().Count(letter));
        return product;
    }
}
