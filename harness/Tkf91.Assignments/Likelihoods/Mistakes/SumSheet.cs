using Tkf91.Assignments.Formulas;
using Tkf91.Grader.Seam;
using static Tkf91.Assignments.Formulas.Symbols;

namespace Tkf91.Assignments.Likelihoods.Mistakes;

/// <summary>The formulas of the summed likelihood, in the symbols of the starter's README.</summary>
internal static class SumSheet
{
    public static Sheet Right { get; } = Make();

    public static IReadOnlyList<Sheet> Styles { get; } = [Right, Right.WithOwnStart()];

    public static FormulaSearch Search { get; } = new(() => [.. Edits.Of(Right)]);

    private static Sheet Make()
    {
        var extinction = Term.Symbol("E");
        var survival = Term.Symbol("H");
        var replacement = Term.Symbol("N");
        var start = Term.Symbol("F(0, 0)");
        var lives = Term.Exp(-(Mu * Time));
        static Quantity Rule(string name, string rule, Term formula) => new(name, rule, formula) { IsByLetter = true };

        return new([
            .. Shared(),
            new(extinction.Name, Rules.Extinction, Mu * Beta),
            new(survival.Name, Rules.Survival, lives * (1 - Birth)),
            new(replacement.Name, Rules.Replacement, (1 - lives - Mu * Beta) * (1 - Birth)),
            new(start.Name, Rules.Start, (1 - Ratio) * (1 - Birth)),
            Rule("the cell (0, 0)", Rules.Start, start),
            Rule("the border T(k, 0)", Rules.LeftBorder, start * Term.Product(Ratio * PiA * extinction)),
            Rule("the border T(0, k)", Rules.TopBorder, start * Term.Product(Birth * PiB)),
            Rule("the term for a deletion", Rules.Deletion, Ratio * PiA * extinction),
            Rule("the term for a pair", Rules.Pair, Ratio * PiA * (survival * Transition + replacement * PiB)),
            Rule("the term for an insertion", Rules.Insertion, Birth * PiB),
        ]);
    }
}
