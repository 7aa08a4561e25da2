using Tkf91.Grader.Intake;
using Tkf91.Reference.Model;
using static Tkf91.Assignments.Formulas.Symbols;

namespace Tkf91.Assignments.Formulas;

/// <summary>Every small change to a sheet that a slip of the hand or the eye could make, the likeliest first.</summary>
internal static class Edits
{
    private static readonly TermKind[] Operations =
    [
        TermKind.Add,
        TermKind.Subtract,
        TermKind.Multiply,
        TermKind.Divide,
    ];

    private static readonly Term[] Rates = [Lambda, Mu, Time];

    public static IEnumerable<Edit> Of(Sheet sheet)
    {
        var ofQuantities = sheet.Quantities.Where(quantity => quantity.Rule != Rules.Parameters).ToList();
        IEnumerable<Edit> Each(Func<Quantity, Term, IEnumerable<Term>> changes) =>
            ofQuantities.SelectMany(quantity => Applying(quantity, part => changes(quantity, part)));

        return
        [
            .. OfParameters(),
            .. OfFrequencies(),
            .. Each((_, part) => Omissions(part)),
            .. Each((quantity, part) => Confusions(part, [.. ofQuantities.TakeWhile(other => other != quantity)])),
            .. Each((_, part) => Slips(part)),
            .. ofQuantities.SelectMany(quantity => FurtherFactors(quantity, sheet)),
        ];
    }

    private static IEnumerable<Edit> OfParameters()
    {
        static Term AsGiven(Term parameter) => Term.Symbol(Given + parameter.Name);
        static Edit Using(string description, params (string, Term)[] formulas) =>
            new(Rules.Parameters, formulas, description) { Code = FindingCodes.IgnoredParameter };

        foreach (var own in Rates)
        {
            foreach (var other in Rates.Where(other => other != own))
            {
                yield return Using(
                    $"{own} and {other} are swapped.",
                    (own.Name, AsGiven(other)),
                    (other.Name, AsGiven(own))
                );
                yield return Using($"{own} is ignored, and {other} is used in its place.", (own.Name, AsGiven(other)));
            }

            foreach (var changed in (Term[])[2 * own, own / 2, 1 / own, own * own])
            {
                yield return Using(
                    $"The entry computes with {changed} in place of {own}.",
                    (own.Name, changed.Replacing(own, AsGiven(own)))
                );
            }
        }
    }

    private static IEnumerable<Edit> OfFrequencies() =>
        from order in Permutations(Dna.Letters)
        where order != Dna.Letters
        let formulas = order.Select((letter, place) => ($"π{letter}", Term.Symbol(Given + Frequencies[place].Name)))
        let message = $"π is read in the order {string.Join(", ", order.ToCharArray())}. It arrives in the order A, C, G, T."
        select new Edit(Rules.Letters, [.. formulas], message) { Code = "pi-order" };

    private static IEnumerable<string> Permutations(string letters)
    {
        if (letters.Length == 0)
            return [""];

        return from shorter in Permutations(letters[..^1])
            from place in Enumerable.Range(0, shorter.Length + 1)
            select shorter.Insert(place, letters[^1..]);
    }

    /// <summary>Each change in one place, and in all places at once, since code often works a part out only once.</summary>
    private static IEnumerable<Edit> Applying(Quantity quantity, Func<Term, IEnumerable<Term>> changes)
    {
        var formula = quantity.Formula;
        var everywhere = formula
            .Parts.Distinct()
            .SelectMany(part => changes(part).Select(changed => formula.Replacing(part, changed)));
        return InOnePlace(formula, changes)
            .Union(everywhere)
            .Where(changed => changed != formula)
            .Select(changed => To(quantity, changed));
    }

    private static IEnumerable<Term> InOnePlace(Term? term, Func<Term, IEnumerable<Term>> changes)
    {
        if (term is null)
            return [];

        var onLeft = InOnePlace(term.Left, changes).Select(left => term with { Left = left });
        var onRight = InOnePlace(term.Right, changes).Select(right => term with { Right = right });
        return [.. changes(term), .. onLeft, .. onRight];
    }

    private static Edit To(Quantity quantity, Term changed)
    {
        var message = $"The results fit {changed} in place of {quantity.Formula}.";
        return new(quantity.Rule, [(quantity.Name, changed)], $"{quantity.Subject} is wrong. {message}");
    }

    private static IEnumerable<Term> Omissions(Term part) => new[] { part.Left, part.Right }.OfType<Term>();

    /// <param name="earlier">The quantities that the formula could use.</param>
    private static IEnumerable<Term> Confusions(Term part, List<Quantity> earlier)
    {
        if (part == PiA || part == PiB)
            return [PiA, PiB];
        if (part == Count)
            return [Count - 1, Count + 1, 1];
        if (part == AreSame)
            return [1 - AreSame, 1];
        if (part.Kind != TermKind.Symbol)
            return [];

        return
        [
            .. Rates,
            .. earlier.Where(quantity => !quantity.IsByLetter).Select(quantity => Term.Symbol(quantity.Name)),
        ];
    }

    private static IEnumerable<Term> Slips(Term part)
    {
        if (part.Kind == TermKind.Number)
            return [part.Number + 1, part.Number / 2];
        if (part.Kind == TermKind.Exp)
            return [Term.Exp(-part.Left!)];
        if (part is { Kind: TermKind.Product, Left: { Kind: TermKind.Multiply, Left: { } first, Right: { } second } })
            return [Term.Product(first) * second, first * Term.Product(second)];
        if (part.Kind != TermKind.Max && !Operations.Contains(part.Kind))
            return [];

        var swapped = part with { Left = part.Right, Right = part.Left };
        return [.. Operations.Select(kind => part with { Kind = kind }), swapped];
    }

    private static IEnumerable<Edit> FurtherFactors(Quantity quantity, Sheet sheet)
    {
        Term[] factors = quantity.IsByLetter ? [2, .. Rates, Ratio, Birth, PiA, PiB] : [2, .. Rates];
        var formula = quantity.Formula;
        Term[] changes =
        [
            Term.One,
            1 / formula,
            .. factors.SelectMany(factor => new[] { formula * factor, formula / factor }),
        ];

        // Where only one formula uses a quantity, such a change can as well have been made there.
        var users = sheet.Quantities.Where(other => other.Formula.Parts.Contains(Term.Symbol(quantity.Name))).ToList();
        return changes.Select(changed =>
            To(quantity, changed) with
            {
                AlsoRules = users is [var only] ? [only.Rule] : [],
            }
        );
    }
}
