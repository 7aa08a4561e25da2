using Tkf91.Assignments.Likelihoods;
using Tkf91.Assignments.Likelihoods.Mistakes;
using Tkf91.Grader.Seam;
using Tkf91.Reference.Trees;

namespace Tkf91.Assignments.Trees.Mistakes;

/// <summary>A function that an entry might compute, as far as silent links play no part.</summary>
internal sealed record TreeGuess(StartMistake Start, Misreading Reading, ResultForm Form)
{
    public static TreeGuess Right { get; } = new(StartMistake.None, Misreading.None, ResultForm.Right);

    /// <summary>The right one comes first.</summary>
    public static IEnumerable<TreeGuess> All =>
        from form in ResultForm.All
        from reading in Misreading.All
        from start in StartMistake.All
        select new TreeGuess(start, reading, form);

    /// <summary>Each with the same guess after it is mended.</summary>
    public IEnumerable<(string Code, string Message, TreeGuess Without)> Mistakes()
    {
        if (Form.Mistake is { } ofForm)
            yield return ("score-not-log", ofForm, this with { Form = ResultForm.Right });
        if (Start.Message is { } ofStart)
            yield return ("missing-immortal-link", ofStart, this with { Start = StartMistake.None });
        if (Reading.Message is { } ofReading)
            yield return (Reading.Code, ofReading, this with { Reading = Misreading.None });
    }

    public Family FamilyOf(JudgedCase item)
    {
        var input = Reading.Apply(TreeInput.Of(item.Problem.Input));
        return input.Model.FamilyOf(input.Sequences);
    }

    /// <summary>The log likelihood that an entry with just these mistakes would compute.</summary>
    public double Expected(JudgedCase item) =>
        Start == StartMistake.None && Reading == Misreading.None
            ? item.Case.Golden.Number(PairLikelihood.ResultName)
            : Start.LogLikelihood(FamilyOf(item));

    /// <summary>The entry's answer as a natural logarithm; NaN if it gave none.</summary>
    public double Actual(JudgedCase item) =>
        item.Outcome is Answer answer ? Form.ToLogarithm(answer.Results.Number(PairLikelihood.ResultName)) : double.NaN;
}
