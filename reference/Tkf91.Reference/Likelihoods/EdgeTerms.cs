using System.Numerics;
using Tkf91.Reference.Model;
using Tkf91.Reference.Numerics;

namespace Tkf91.Reference.Likelihoods;

/// <summary>
/// What can become of a link and its letter along one edge, with β = (1 − e^((λ−μ)t))/(μ − λ·e^((λ−μ)t)).
/// Every difference is taken in multiple precision, so each term keeps the digits of a <see cref="WideNumber"/>
/// however short or long the edge is. An edge may have length 0.
/// </summary>
internal sealed class EdgeTerms
{
    private const int BaseBits = 224;

    // Below 2^-(2^32) an exponential counts as 0, so that no product of them can exhaust a 64-bit exponent.
    private const long MaxHalvings = 1L << 32;

    /// <summary>An edge with one substitution per site and unit of time.</summary>
    public EdgeTerms(Parameters parameters)
        : this(parameters, Rational.One) { }

    /// <param name="parameters">The model, with the edge's length as its time.</param>
    /// <param name="rate">Substitutions per site and unit of time.</param>
    public EdgeTerms(Parameters parameters, Rational rate)
    {
        var (lambda, mu, t, pi, delta) = parameters;
        var gamma = lambda / mu;
        var redraws = delta * rate * t;

        // N is of the order of (λt)², and 1 − γ divides twice on the way to it.
        var cancelledBits = 2 * ((lambda * t).LeadingZeroBits + (Rational.One - gamma).LeadingZeroBits);
        var math = new FixedPoint(BaseBits + cancelledBits + redraws.LeadingZeroBits);
        WideNumber Widen(BigInteger value) => WideNumber.From(new Rational(value, math.One));

        Gamma = WideNumber.From(gamma);
        OneMinusGamma = WideNumber.From(Rational.One - gamma);
        Pi = Array.ConvertAll(pi, frequency => WideNumber.From(frequency));

        // With f = e^((λ−μ)t): μβ = (1 − f)/(1 − γf).
        var f = math.ExpOfNegative((mu - lambda) * t);
        var muBeta = math.Divide(math.One - f, math.One - math.Multiply(math.From(gamma), f));
        var noBirth = math.One - math.Multiply(math.From(gamma), muBeta);
        Extinction = Widen(muBeta);
        Birth = Gamma * Extinction;
        NoBirth = Widen(noBirth);
        Survival = ExpOfNegative(math, mu * t) * NoBirth;

        // 1 − e^(−μt) − μβ = f·(1 − λβ − e^(−λt)), which keeps its digits however large t is.
        var surplus = Widen(noBirth - math.ExpOfNegative(lambda * t));
        Replacement = ExpOfNegative(math, (mu - lambda) * t) * surplus * NoBirth;

        Kept = ExpOfNegative(math, redraws);
        Redrawn = Widen(math.One - math.ExpOfNegative(redraws));
    }

    /// <summary>γ = λ/μ: a sequence at equilibrium has one more letter.</summary>
    public WideNumber Gamma { get; }

    /// <summary>1 − γ: a sequence at equilibrium ends.</summary>
    public WideNumber OneMinusGamma { get; }

    /// <summary>The frequencies, by <see cref="Dna.Code"/>.</summary>
    public IReadOnlyList<WideNumber> Pi { get; }

    /// <summary>B = λβ: a link that has descendants has one more.</summary>
    public WideNumber Birth { get; }

    /// <summary>1 − B.</summary>
    public WideNumber NoBirth { get; }

    /// <summary>E = μβ: a link dies and leaves nothing.</summary>
    public WideNumber Extinction { get; }

    /// <summary>H = e^(−μt)·(1 − B): a link survives, alone.</summary>
    public WideNumber Survival { get; }

    /// <summary>N = (1 − e^(−μt) − E)·(1 − B): a link dies and leaves one descendant.</summary>
    public WideNumber Replacement { get; }

    /// <summary>u = e^(−δ·rate·t): a letter is never drawn again.</summary>
    public WideNumber Kept { get; }

    /// <summary>1 − u.</summary>
    public WideNumber Redrawn { get; }

    /// <summary>F81's P(from → to), by <see cref="Dna.Code"/>.</summary>
    public WideNumber Substitution(int from, int to)
    {
        var drawn = Redrawn * Pi[to];
        return from == to ? Kept + drawn : drawn;
    }

    // The halvings go into the exponent, where they cost none of the fixed point's digits.
    private static WideNumber ExpOfNegative(FixedPoint math, Rational x)
    {
        var (halvings, rest) = BigInteger.DivRem(math.From(x), math.LogOfTwo);
        if (halvings > MaxHalvings)
            return WideNumber.Zero;

        var mantissa = math.ExpOfNegative(new Rational(rest, math.One));
        return WideNumber.From(new Rational(mantissa, math.One), -(long)halvings);
    }
}
