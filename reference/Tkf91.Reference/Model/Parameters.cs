using System.Globalization;
using Tkf91.Reference.Numerics;

namespace Tkf91.Reference.Model;

/// <summary>Valid parameters, exactly as typed.</summary>
internal sealed record Parameters(Rational Lambda, Rational Mu, Rational T, Rational[] Pi, Rational Delta)
{
    private const int MaxCharacters = 200;
    private static readonly Rational SumTolerance = new(1, 1_000_000);

    /// <summary>Each number stands for its shortest round-trip decimal.</summary>
    public static Parameters From(
        double lambda,
        double mu,
        double t,
        ReadOnlySpan<double> pi,
        bool allowZeroTime = false
    ) => Parse(Decimal(lambda), Decimal(mu), Decimal(t), Array.ConvertAll(pi.ToArray(), Decimal), allowZeroTime);

    /// <summary>A summed likelihood may allow the time 0, at which most pairs have no best alignment.</summary>
    public static Parameters Parse(
        string lambda,
        string mu,
        string t,
        IReadOnlyList<string> pi,
        bool allowZeroTime = false
    )
    {
        ArgumentNullException.ThrowIfNull(pi);
        var birth = Positive("lambda", lambda);
        var death = Positive("mu", mu);
        var time = allowZeroTime ? ZeroOrPositive("t", t) : Positive("t", t);
        if (!(birth < death))
        {
            throw new Tkf91InputException(
                $"lambda ({lambda}) must be less than mu ({mu}), or sequences would grow without end."
            );
        }

        if (pi.Count != Dna.Letters.Length)
            throw new Tkf91InputException($"pi needs four frequencies, for A, C, G and T, but has {pi.Count}.");

        Rational[] frequencies = [.. pi.Select((text, x) => Positive($"the frequency of {Dna.Letters[x]}", text))];
        var sum = frequencies.Aggregate((x, y) => x + y);
        if (sum > Rational.One + SumTolerance || sum < Rational.One - SumTolerance)
        {
            throw new Tkf91InputException(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"the frequencies in pi sum to {sum.ToDouble()}; they must sum to 1 within 1e-6."
                )
            );
        }

        var diversity = Diversity(frequencies);
        if (diversity.Sign <= 0)
        {
            throw new Tkf91InputException(
                "the squares of the frequencies in pi sum to 1 or more, so δ does not exist; lower the largest."
            );
        }

        return new(birth, death, time, frequencies, Rational.One / diversity);
    }

    /// <summary>
    /// For rates that came as doubles. A likelihood holds 1 − λ/μ, which would magnify the step from a double to its
    /// shortest decimal beyond the tolerance where λ is near μ.
    /// </summary>
    public Parameters WithBinaryRates() =>
        this with
        {
            Lambda = Rational.FromBinary(Lambda.ToDouble()),
            Mu = Rational.FromBinary(Mu.ToDouble()),
        };

    /// <summary>
    /// For a tree, whose recursions sum over the letters of any number of ancestors. They agree with one another, and
    /// for every root, only if those sums are exactly 1.
    /// </summary>
    public Parameters WithNormalizedPi()
    {
        var sum = Pi.Aggregate((x, y) => x + y);
        if ((sum - Rational.One).Sign == 0)
            return this;

        var pi = Array.ConvertAll(Pi, frequency => frequency / sum);
        return this with { Pi = pi, Delta = Rational.One / Diversity(pi) };
    }

    public static Rational ZeroOrPositive(string name, string text) =>
        IsZero(text) ? Rational.Zero : Positive(name, text, range: "from 0 up");

    public static string Decimal(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    private static Rational Diversity(Rational[] pi) =>
        pi.Aggregate(Rational.One, (rest, frequency) => rest - frequency * frequency);

    // By its digits, since 1e-999 also reads as the double 0.
    private static bool IsZero(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
        && value == 0
        && !text.Split('e', 'E')[0].AsSpan().ContainsAnyInRange('1', '9');

    private static Rational Positive(string name, string text, string range = "above 0")
    {
        ArgumentNullException.ThrowIfNull(text, name);
        if (text.Length > MaxCharacters)
            throw new Tkf91InputException($"{name} has more than {MaxCharacters} characters; give fewer digits.");
        if (
            text.Contains('\0')
            || !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
        )
        {
            throw new Tkf91InputException($"{name} is '{text}', which is not a number; write it like 0.25 or 1e-3.");
        }

        if (!double.IsFinite(value) || value <= 0)
            throw new Tkf91InputException($"{name} is {text}; it must be a finite number {range}.");
        return Rational.FromDecimal(text);
    }
}
