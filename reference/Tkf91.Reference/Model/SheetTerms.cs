using System.Numerics;
using Tkf91.Reference.Numerics;

namespace Tkf91.Reference.Model;

/// <summary>The natural logarithms of the quantities on the task sheet, in multiple precision.</summary>
internal sealed class SheetTerms
{
    private const int BaseResolutionBits = 256;

    // Covers the error of each logarithm and its growth over a million additions.
    private const int GuardBits = 64;

    // Once δt is this large, e^-δt only ever breaks ties, and a smaller value would break them the same way.
    private const int SaturatedDeltaT = 256;

    private readonly BigInteger[,] transition = new BigInteger[4, 4];

    public SheetTerms(Parameters parameters)
    {
        var (lambda, mu, t, pi, delta) = parameters;
        var ratio = lambda / mu;
        var rarestLetterBits = pi.Max(frequency => frequency.LeadingZeroBits);
        var saturated = new Rational(SaturatedDeltaT + rarestLetterBits, 1);
        var deltaT = delta * t < saturated ? delta * t : saturated;

        // Small quantities cancel in β and p̄1, and they and e^-δt bring different scores close together.
        var smallBits =
            rarestLetterBits + new[] { lambda * t, deltaT, ratio, Rational.One - ratio }.Sum(x => x.LeadingZeroBits);
        var saturationBits = (int)(deltaT.ToDouble() * 1.5);
        var resolutionBits = BaseResolutionBits + 2 * smallBits + 4 * saturationBits;
        var math = Arithmetic = new FixedPoint(resolutionBits + 2 * smallBits + GuardBits);
        Resolution = math.One >> resolutionBits;

        // With f = e^((λ − μ)t): μβ = (1 − f)/(1 − f·λ/μ), and 1 − λβ = (1 − λ/μ)/(1 − f·λ/μ).
        var f = math.ExpOfNegative((mu - lambda) * t);
        var denominator = math.One - math.Multiply(math.From(ratio), f);
        var oneMinusLambdaBeta = math.Divide(math.From(Rational.One - ratio), denominator);

        LambdaOverMu = math.Log(ratio);
        Gamma0 = math.Log(Rational.One - ratio);
        P0Bar = math.Log(math.One - f) - math.Log(denominator);
        LambdaBeta = LambdaOverMu + P0Bar;
        Zeta1 = math.Log(oneMinusLambdaBeta);
        P1 = Zeta1 - math.From(mu * t);

        // 1 − e^(−μt) − μβ = f·(1 − λβ − e^(−λt)), which keeps its digits however large t is.
        P1Bar = math.Log(oneMinusLambdaBeta - math.ExpOfNegative(lambda * t)) - math.From((mu - lambda) * t) + Zeta1;

        Pi = Array.ConvertAll(pi, math.Log);
        var unchanged = math.ExpOfNegative(deltaT);
        for (var to = 0; to < 4; to++)
        {
            var redrawn = math.Multiply(math.From(pi[to]), math.One - unchanged);
            var (same, other) = (math.Log(unchanged + redrawn), math.Log(redrawn));
            for (var from = 0; from < 4; from++)
                transition[from, to] = from == to ? same : other;
        }
    }

    public FixedPoint Arithmetic { get; }

    /// <summary>Two log scores count as equal when they differ by no more than this: 2^-256 or less.</summary>
    public BigInteger Resolution { get; }

    public BigInteger LambdaOverMu { get; }

    public BigInteger LambdaBeta { get; }

    public BigInteger Gamma0 { get; }

    public BigInteger Zeta1 { get; }

    public BigInteger P0Bar { get; }

    public BigInteger P1 { get; }

    public BigInteger P1Bar { get; }

    public BigInteger[] Pi { get; }

    /// <summary>The bits of the longest of the logarithms that the rules are made of.</summary>
    public int WidestBits
    {
        get
        {
            BigInteger[] all = [LambdaOverMu, LambdaBeta, Gamma0, Zeta1, P0Bar, P1, P1Bar, .. Pi];
            return (int)all.Concat(transition.Cast<BigInteger>()).Max(term => term.GetBitLength());
        }
    }

    public BigInteger Gamma(int n) => Gamma0 + n * LambdaOverMu;

    public BigInteger Zeta(int n) => Zeta1 + (n - 1) * LambdaBeta;

    /// <summary>The factor of the rule for M0.</summary>
    public BigInteger Deletion(int a) => LambdaOverMu + Pi[a] + P0Bar;

    /// <summary>The factor of the rule for M1.</summary>
    public BigInteger Pair(int a, int b) => LambdaOverMu + Pi[a] + BigInteger.Max(transition[a, b] + P1, Pi[b] + P1Bar);

    /// <summary>The factor of the rule for M2.</summary>
    public BigInteger Insertion(int b) => Pi[b] + LambdaBeta;

    /// <summary>The sign of a difference of log scores, or 0 if they count as equal.</summary>
    public int Sign(BigInteger difference) => BigInteger.Abs(difference) <= Resolution ? 0 : difference.Sign;
}
