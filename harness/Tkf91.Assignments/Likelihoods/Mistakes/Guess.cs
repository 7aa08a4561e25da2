using Tkf91.Assignments.Alignments.Mistakes;
using Tkf91.Assignments.Formulas;
using Tkf91.Assignments.Pairs;

namespace Tkf91.Assignments.Likelihoods.Mistakes;

/// <summary>What an entry returns in place of the natural logarithm.</summary>
/// <param name="ToLogarithm">Undoes it.</param>
internal sealed record ResultForm(string? Mistake, Func<double, double> ToLogarithm)
{
    public static ResultForm Right { get; } = new(null, result => result);

    public static IReadOnlyList<ResultForm> All { get; } =
    [
        Right,
        new("The result is the likelihood itself. Return its natural logarithm.", Math.Log),
        new("The result is a logarithm to base 10. Return the natural logarithm.", result => result * Math.Log(10)),
        new("The result is a logarithm to base 2. Return the natural logarithm.", result => result * Math.Log(2)),
        new("The result has the wrong sign. Return the logarithm of the likelihood, which is negative.", result =>
            -result
        ),
    ];
}

/// <param name="Without">The same guess with this mistake mended.</param>
internal sealed record GuessedMistake(string Code, string Message, Guess Without, params IReadOnlyList<string> Rules);

/// <summary>A function that an entry might compute.</summary>
internal sealed record Guess(Recursion Recursion, ResultForm Form)
{
    public static Guess Right { get; } = new(Recursion.Right, ResultForm.Right);

    public static IEnumerable<Guess> All =>
        Recursion.All.SelectMany(recursion => ResultForm.All.Select(form => new Guess(recursion, form)));

    /// <summary>A change to the formulas, whose factors then take the place of the recursion's own.</summary>
    public Edit? Edit { get; private init; }

    private Sheet? Sheet { get; init; }

    public static Guess Of(Edit edit, Sheet style) => Right with { Edit = edit, Sheet = edit.ApplyTo(style) };

    public bool ComputesRightly => Recursion == Recursion.Right && Edit is null;

    public double LogLikelihood(Pair pair) =>
        Sheet is null ? Recursion.LogLikelihood(pair) : Recursion.LogLikelihood(pair, Sheet.WeightsAt(pair.Parameters));

    public IEnumerable<GuessedMistake> Mistakes()
    {
        if (Edit is not null)
            yield return new(Edit.Code, Edit.Description, Right, Edit.AllRules);

        if (Form.Mistake is { } ofForm)
            yield return new("score-not-log", ofForm, this with { Form = ResultForm.Right }, Rules.Result);

        if (Recursion.Maxima != Sums.None)
        {
            yield return new(
                "maximum-not-sum",
                OfMaxima(Recursion.Maxima),
                With(Recursion with { Maxima = Sums.None }),
                Recursion.Maxima == Sums.InPair ? [Rules.Pair] : Rules.Inner
            );
        }

        if (Recursion.LacksReplacement)
        {
            const string Message =
                "The replacement term is missing. Two letters also stand in one column when the first has died and "
                + "left the second, so a pair weighs H·P(x→y) + N·π(y).";
            yield return new(
                "missing-replacement",
                Message,
                With(Recursion with { LacksReplacement = false }),
                Rules.Replacement,
                Rules.Pair
            );
        }

        if (Recursion.InsertsAfterDeath)
        {
            const string Message =
                "An insertion may follow a link that died and left nothing, so some histories count twice. "
                + "An insertion goes on from F(i, j−1), which has no deletion at its end, and not from T(i, j−1).";
            yield return new(
                "insertion-after-deletion",
                Message,
                With(Recursion with { InsertsAfterDeath = false }),
                Rules.Insertion
            );
        }

        if (Recursion.HasSheetBorder)
        {
            const string Message =
                "The border for leading deletions uses ζi, as the sheet of the alignment practical does. "
                + "The likelihood has ζ1 there: drop the factor λβ from each leading deletion after the first.";
            yield return new(
                "sheet-boundary",
                Message,
                With(Recursion with { HasSheetBorder = false }),
                Rules.LeftBorder
            );
        }
    }

    private static string OfMaxima(Sums maxima)
    {
        var what = maxima switch
        {
            Sums.InPair => "The weight of a pair takes the larger of H·P(x→y) and N·π(y).",
            Sums.InAlive => "F(i, j) takes the larger of its pair and its insertion.",
            Sums.InTotal => "T(i, j) takes the larger of F(i, j) and its deletion.",
            _ => "The recursion takes maxima, as it would for the best alignment.",
        };
        return $"{what} The likelihood is the sum over all alignments, so add those probabilities.";
    }

    private Guess With(Recursion recursion) => this with { Recursion = recursion };
}
