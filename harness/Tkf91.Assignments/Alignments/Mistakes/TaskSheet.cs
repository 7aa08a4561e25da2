using Tkf91.Assignments.Formulas;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Reference;
using Tkf91.Runner;
using static Tkf91.Assignments.Formulas.Symbols;

namespace Tkf91.Assignments.Alignments.Mistakes;

/// <summary>The formulas of the task sheet, and the names of the mistakes in them that students often make.</summary>
internal sealed class TaskSheet
{
    private const string P1 = "p1";
    private const string P1Bar = "p̄1";
    private const string P0Bar = "p̄0";
    private const string Start = "γ0·ζ1";
    private const string Origin = "M1(0, 0)";
    private const string Left = "the border M0(k, 0)";
    private const string Top = "the border M2(0, k)";
    private const string M0 = "the rule for M0";
    private const string M1 = "the rule for M1";
    private const string M2 = "the rule for M2";

    private const string Starts = "All paths start from M1(0, 0) = γ0·ζ1.";

    private static readonly Term ExtraBirths = Term.Power(Birth, Count - 1);
    private static readonly Dictionary<Boundary, TaskSheet> ByBoundary = Enum.GetValues<Boundary>()
        .ToDictionary(boundary => boundary, boundary => new TaskSheet(boundary));

    private readonly Boundary boundary;

    private TaskSheet(Boundary boundary)
    {
        this.boundary = boundary;
        var start = Term.Symbol(Start);
        var survived = Transition * Term.Symbol(P1);
        var lives = Term.Exp(-(Mu * Time));

        // The sheet's γk·ζk and γ0·ζ(k + 1), with the start taken out of them.
        var deaths = Term.Power(Ratio, Count) * Term.Product(PiA * Term.Symbol(P0Bar));
        Right = new([
            .. Shared(),
            new(P1, Rules.Survival, lives * (1 - Birth)),
            new(P1Bar, Rules.Replacement, (1 - lives - Mu * Beta) * (1 - Birth)),
            new(P0Bar, Rules.Extinction, Mu * Beta),
            new(Start, Rules.Start, (1 - Ratio) * (1 - Birth)),
            Rule(Origin, Rules.Start, start),
            Rule(
                Left,
                Rules.LeftBorder,
                boundary == Boundary.Practical ? start * ExtraBirths * deaths : start * deaths
            ),
            Rule(Top, Rules.TopBorder, start * Term.Power(Birth, Count) * Term.Product(PiB)),
            Rule(M0, Rules.Deletion, Ratio * PiA * Term.Symbol(P0Bar)),
            Rule(M1, Rules.Pair, Ratio * PiA * Term.Max(survived, PiB * Term.Symbol(P1Bar))),
            Rule(M2, Rules.Insertion, PiB * Birth),
        ]);
        Styles = [Right, Right.With(P1Bar, 0)];
        Search = new(() => [OtherBoundary(start, deaths), .. StartsAtOrigin(), .. Edits.Of(Right).Select(Named)]);
    }

    public Sheet Right { get; }

    /// <summary>A solution may leave p̄1 out, since it never wins. That changes what other mistakes do.</summary>
    public IReadOnlyList<Sheet> Styles { get; }

    public FormulaSearch Search { get; }

    public static TaskSheet For(Boundary boundary) => ByBoundary[boundary];

    /// <summary>With a sum in place of the maximum within M1.</summary>
    public static Sheet SummingWithinPair(Sheet sheet)
    {
        var formula = sheet.Find(M1)!.Formula;
        var maximum = formula.Parts.FirstOrDefault(part => part.Kind == TermKind.Max);
        return maximum is null
            ? sheet
            : sheet.With(M1, formula.Replacing(maximum, maximum with { Kind = TermKind.Add }));
    }

    private static Quantity Rule(string name, string rule, Term formula) =>
        new(name, rule, formula) { IsByLetter = true };

    // The origin has the start as one symbol, so these are no small change to its formula.
    private static IEnumerable<Edit> StartsAtOrigin()
    {
        static Edit Lacking(string factor, Term rest) =>
            new(
                Rules.Start,
                [(Origin, rest)],
                $"M1(0, 0) lacks the factor {factor}, though the borders have it. It must be γ0·ζ1."
            )
            {
                Code = "missing-start",
            };

        return [Lacking("γ0", 1 - Birth), Lacking("ζ1", 1 - Ratio), Lacking(Start, Term.One)];
    }

    private Edit OtherBoundary(Term start, Term deaths)
    {
        const string PaperForSheet =
            "The M0 border uses ζ1, as the paper does, where the task sheet has ζi. "
            + "Each leading deletion after the first needs a further factor λβ.";
        const string SheetForPaper =
            "The M0 border uses the task sheet's ζi, where this course follows the paper and asks for ζ1.";

        return boundary == Boundary.Practical
            ? new(Rules.LeftBorder, [(Left, start * deaths)], PaperForSheet) { Code = "paper-boundary" }
            : new(Rules.LeftBorder, [(Left, start * ExtraBirths * deaths)], SheetForPaper) { Code = "sheet-boundary" };
    }

    private Edit Named(Edit edit)
    {
        if (edit.Formulas is not [var (name, formula)] || Right.Find(name) is not { } quantity)
            return edit;

        var right = quantity.Formula;
        Edit As(string code, string message) => edit with { Code = code, Description = message };
        bool Lacks(Term factor) =>
            right.Parts.Any(part =>
                part.Kind == TermKind.Multiply && part.Left == factor && formula == right.Replacing(part, part.Right!)
            );

        var wrongLetter = name is not (Left or Top) ? WrongLetter(right, formula) : null;
        return name switch
        {
            Start when formula == Term.One => As("missing-start", $"Every score lacks the factor γ0·ζ1. {Starts}"),
            Start when formula == right.Left => As("missing-start", $"Every score lacks the factor ζ1. {Starts}"),
            Start when formula == right.Right => As("missing-start", $"Every score lacks the factor γ0. {Starts}"),
            Left when formula.Parts.Contains(Term.Product(PiA) * Term.Symbol(P0Bar)) => As(
                "wrong-border",
                "M0(i, 0) has the factor p̄0 only once. It stands inside the product, once for each letter."
            ),
            Top when formula == right.Replacing(Count, Count - 1) => As(
                "wrong-border",
                "M2(0, j) uses ζ(j), where the sheet has ζ(j + 1): the immortal link counts itself."
            ),
            M0 or M1 when Lacks(Ratio) => As("missing-ratio", $"{quantity.Subject} lacks the factor λ/μ."),
            M1 when formula == SummingWithinPair(Right).Find(M1)!.Formula => As(
                "sum-not-max",
                "The rule for M1 adds P·p1 and π·p̄1. Take their maximum."
            ),
            "δ" when formula == Term.One => As(
                "wrong-delta",
                "δ is left out: the transition probabilities use e^(−t) where the sheet has e^(−δt), "
                    + "with δ = 1 / (1 − Σπ²)."
            ),
            "δ" => edit with { Code = "wrong-delta" },
            _ when wrongLetter is not null => As(
                "pi-letter",
                $"{quantity.Subject} {wrongLetter} Its formula is {right}."
            ),
            _ => edit,
        };
    }

    /// <summary>The end of a sentence, if the only change is that a frequency is the other sequence's.</summary>
    private static string? WrongLetter(Term right, Term formula)
    {
        if (formula == right.Replacing(PiB, PiA))
            return "uses π of a_i where it must use π of b_j.";

        return formula == right.Replacing(PiA, PiB) ? "uses π of b_j where it must use π of a_i." : null;
    }
}
