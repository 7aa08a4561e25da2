namespace Tkf91.Assignments.Formulas;

/// <summary>The symbols of a <see cref="Sheet"/>, and the quantities that every sheet on TKF91 has.</summary>
internal static class Symbols
{
    /// <summary>Before the name of a parameter: the value that was passed, whatever a sheet makes of it.</summary>
    public const string Given = "the given ";

    public static Term Lambda { get; } = Term.Symbol("λ");

    public static Term Mu { get; } = Term.Symbol("μ");

    public static Term Time { get; } = Term.Symbol("t");

    /// <summary>The frequencies of A, C, G and T.</summary>
    public static IReadOnlyList<Term> Frequencies { get; } = [.. "ACGT".Select(letter => Term.Symbol($"π{letter}"))];

    public static Term SumOfSquares { get; } = Term.Symbol("Σπ²");

    /// <summary>The frequency of a cell's letter of A.</summary>
    public static Term PiA { get; } = Term.Symbol("π(a)");

    public static Term PiB { get; } = Term.Symbol("π(b)");

    /// <summary>1 where a cell's two letters are the same, and otherwise 0.</summary>
    public static Term AreSame { get; } = Term.Symbol("[a = b]");

    /// <summary>The number of letters on a border.</summary>
    public static Term Count { get; } = Term.Symbol("k");

    public static Term Ratio { get; } = Term.Symbol("λ/μ");

    public static Term Beta { get; } = Term.Symbol("β");

    public static Term Birth { get; } = Term.Symbol("λβ");

    public static Term Delta { get; } = Term.Symbol("δ");

    public static Term Transition { get; } = Term.Symbol("P(a → b)");

    public static IEnumerable<Quantity> Shared()
    {
        var decay = Term.Exp((Lambda - Mu) * Time);
        var unchanged = Term.Exp(-(Delta * Time));
        yield return new(Ratio.Name, Rules.Ratio, Lambda / Mu);
        yield return new(Beta.Name, Rules.Beta, (1 - decay) / (Mu - Lambda * decay));
        yield return new(Birth.Name, Rules.Beta, Lambda * Beta);
        yield return new(Delta.Name, Rules.Delta, 1 / (1 - SumOfSquares));
        yield return new(Transition.Name, Rules.Transition, AreSame * unchanged + PiB * (1 - unchanged))
        {
            IsByLetter = true,
        };
    }
}
