using Tkf91.Assignments.Likelihoods;
using Tkf91.Assignments.Likelihoods.Mistakes;
using Tkf91.Grader.Seam;
using Tkf91.Reference.Trees;

namespace Tkf91.Assignments.Trees.Mistakes;

/// <summary>What an entry takes for the substitution rate.</summary>
/// <param name="Message">Null for the right one.</param>
internal sealed record RateMistake(string? Message, string Code, Func<TreeInput, double> Rate)
{
    public static RateMistake None { get; } = new(null, "", input => input.Rate);

    public static IReadOnlyList<RateMistake> All { get; } =
    [
        None,
        new(
            "The rate is ignored. A letter is never drawn again with the probability exp(−δ·rate·t).",
            "ignored-parameter",
            _ => 1
        ),
        new(
            "The factor δ = 1/(1 − Σπ²) is missing. "
                + "A letter is never drawn again with the probability exp(−δ·rate·t).",
            "wrong-weight",
            input => input.Rate * (1 - input.Pi.Sum(frequency => frequency * frequency))
        ),
    ];
}

/// <summary>A function that an entry might compute, as far as silent links play no part.</summary>
internal sealed record TreeGuess(StartMistake Start, RateMistake Rate, ResultForm Form)
{
    public static TreeGuess Right { get; } = new(StartMistake.None, RateMistake.None, ResultForm.Right);

    /// <summary>The right one comes first.</summary>
    public static IEnumerable<TreeGuess> All =>
        from form in ResultForm.All
        from rate in RateMistake.All
        from start in StartMistake.All
        select new TreeGuess(start, rate, form);

    /// <summary>Each with the same guess after it is mended.</summary>
    public IEnumerable<(string Code, string Message, TreeGuess Without)> Mistakes()
    {
        if (Form.Mistake is { } ofForm)
            yield return ("score-not-log", ofForm, this with { Form = ResultForm.Right });
        if (Start.Message is { } ofStart)
            yield return ("missing-immortal-link", ofStart, this with { Start = StartMistake.None });
        if (Rate.Message is { } ofRate)
            yield return (Rate.Code, ofRate, this with { Rate = RateMistake.None });
    }

    public Family FamilyOf(JudgedCase item)
    {
        var input = TreeInput.Of(item.Problem.Input);
        return (input with { Rate = Rate.Rate(input) }).Model.FamilyOf(input.Sequences);
    }

    /// <summary>The log likelihood that an entry with just these mistakes would compute.</summary>
    public double Expected(JudgedCase item) =>
        Start == StartMistake.None && Rate == RateMistake.None
            ? item.Case.Golden.Number(PairLikelihood.ResultName)
            : Start.LogLikelihood(FamilyOf(item));

    /// <summary>The entry's answer as a natural logarithm; NaN if it gave none.</summary>
    public double Actual(JudgedCase item) =>
        item.Outcome is Answer answer ? Form.ToLogarithm(answer.Results.Number(PairLikelihood.ResultName)) : double.NaN;
}
