using System.Runtime.CompilerServices;

namespace Tkf91.Reference.Mcmc.Histories;

/// <summary>
/// For each letter that a link could have, the probability of the observed letters that are homologous to it on one
/// side of the tree. They are scaled to a mean of 1 under π, so a link that is matched to nothing has the weight 1.
/// </summary>
internal readonly record struct Odds(double A, double C, double G, double T)
{
    /// <summary>Of a link that reaches no observed letter.</summary>
    public static Odds Even { get; } = new(1, 1, 1, 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Odds operator *(Odds x, Odds y) => new(x.A * y.A, x.C * y.C, x.G * y.G, x.T * y.T);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Odds operator *(Odds x, double factor) => new(x.A * factor, x.C * factor, x.G * factor, x.T * factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Odds operator +(Odds x, double term) => new(x.A + term, x.C + term, x.G + term, x.T + term);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(in Odds other) => (A * other.A + C * other.C) + (G * other.G + T * other.T);

    /// <summary>Of a link whose letter is observed.</summary>
    public static Odds Of(char letter, Odds pi) =>
        letter switch
        {
            'A' => new(1 / pi.A, 0, 0, 0),
            'C' => new(0, 1 / pi.C, 0, 0),
            'G' => new(0, 0, 1 / pi.G, 0),
            _ => new(0, 0, 0, 1 / pi.T),
        };
}
