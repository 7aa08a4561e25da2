using Tkf91.Assignments.Pairs;
using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Formulas;

/// <summary>Looks among all small changes to a sheet for the one that an entry has made.</summary>
/// <param name="list">Gives the changes to try. Those of well-known mistakes have a code of their own.</param>
internal sealed class FormulaSearch(Func<List<Edit>> list)
{
    private const double Nudge = 0.9;

    private readonly Lazy<List<Edit>> edits = new(list);

    public IReadOnlyList<Edit> All => edits.Value;

    /// <summary>Null if no single change to that sheet gives the answers.</summary>
    public Edit? Find(Sheet sheet, Func<Sheet, bool> givesAnswers)
    {
        // A factor that is too small ever to be chosen fits many formulas, and proves none of them.
        bool IsPinnedDown(Edit edit) => !givesAnswers(edit.Times(Nudge).ApplyTo(sheet));
        var fitting = All.Where(edit => givesAnswers(edit.ApplyTo(sheet)) && IsPinnedDown(edit)).ToList();
        if (fitting.Count == 0)
            return null;

        var best = fitting.Find(edit => edit.Code != FindingCodes.WrongWeight) ?? fitting[0];
        var rivals = fitting.SelectMany(edit => edit.AllRules).Except([best.Rule, Rules.Parameters]).ToList();
        var names = rivals.Select(rule =>
            sheet.Quantities.FirstOrDefault(quantity => quantity.Rule == rule)?.Name ?? "π"
        );
        var isInDoubt = rivals.Count > 0 && best.Code == FindingCodes.WrongWeight;
        var doubt = isInDoubt ? $" A change in {string.Join(" or in ", names)} could have the same effect." : "";
        return best with { Description = best.Description + InNumbers(best, sheet) + doubt, AlsoRules = rivals };
    }

    /// <summary>A sentence with a value that the student can look for in a debugger. Empty for a well-known mistake.</summary>
    private static string InNumbers(Edit edit, Sheet sheet)
    {
        if (
            edit is not { Code: FindingCodes.WrongWeight, Formulas: [var (name, formula)] }
            || sheet.Find(name) is not { } quantity
        )
        {
            return "";
        }

        var model = ModelParameters.Standard;
        var evaluator = new Evaluator(sheet, model);
        var isBorder = quantity.Rule is Rules.LeftBorder or Rules.TopBorder;
        var differences =
            from count in isBorder ? (int[])[1, 2] : [1]
            from a in Enumerable.Range(0, 2)
            from b in Enumerable.Range(0, 2)
            let own = evaluator.ValueOf(formula, a, b, count)
            let right = evaluator.ValueOf(quantity.Formula, a, b, count)
            where !(Math.Abs(own / right - 1) < 1e-6)
            let cell = Arguments([formula, quantity.Formula], a, b, isBorder ? count : null)
            select $" At {model.InWords}, that is {own:G7} in place of {right:G7}{cell}.";
        return differences.FirstOrDefault("");
    }

    /// <summary>The letters and the length, as far as the formulas depend on them.</summary>
    private static string Arguments(Term[] formulas, int a, int b, int? count)
    {
        bool Uses(Term own) =>
            formulas
                .SelectMany(formula => formula.Parts)
                .Any(part => part == own || part == Symbols.Transition || part == Symbols.AreSame);

        string?[] given =
        [
            Uses(Symbols.PiA) ? $"a = {Dna.Letters[a]}" : null,
            Uses(Symbols.PiB) ? $"b = {Dna.Letters[b]}" : null,
            count is null ? null : $"k = {count}",
        ];
        return given.Any(one => one is not null) ? $" for {string.Join(" and ", given.OfType<string>())}" : "";
    }
}
