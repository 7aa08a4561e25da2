using MathNet.Numerics.RootFinding;
using Tkf91.Assignments.Formulas;
using Tkf91.Assignments.Pairs;
using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Measuring;

/// <summary>Says which rules have wrong factors, and which one quantity explains them all, if one does.</summary>
/// <param name="styles">The right sheet, and then other ways to write it that are right by themselves.</param>
/// <param name="measured">At several choices of the parameters.</param>
internal sealed class WeightReading(IReadOnlyList<Sheet> styles, IReadOnlyList<MeasuredWeights> measured)
{
    private readonly Sheet right = styles[0];

    /// <summary>Null unless the factors can be measured at each choice of the parameters.</summary>
    public static WeightReading? Of(
        IReadOnlyList<Sheet> styles,
        IReadOnlyList<ModelParameters> settings,
        Func<ModelParameters, MeasuredWeights?> measure
    )
    {
        var all = settings.Select(measure).TakeWhile(weights => weights is not null).OfType<MeasuredWeights>().ToList();
        return all.Count == settings.Count ? new(styles, all) : null;
    }

    /// <summary>The rules that are wrong. There are none unless some are at each choice of the parameters.</summary>
    private List<Quantity> WrongRules()
    {
        var wrong = measured.Select(one => one.Against(right)).ToList();
        var columns = wrong.Exists(some => some.Count == 0) ? [] : wrong.SelectMany(some => some);
        return [.. columns.Select(column => right.RuleOf(column.Kind)).Distinct()];
    }

    /// <summary>Null unless one quantity or one rule has all that is wrong.</summary>
    public Reading? ReadIfInOnePlace() => WrongRules() is [_] ? Read() : OfOneQuantity();

    public Reading? Read() =>
        WrongRules() is [_, ..] rules
            ? OfOneQuantity() ?? OfOtherLetters() ?? OfOneLetter(rules) ?? OfRules(rules)
            : null;

    private static string Factor(double logarithm) =>
        Math.Abs(logarithm) < 700 ? $"{Math.Exp(logarithm):G7}" : $"e^{logarithm:G7}";

    private Reading? OfOtherLetters()
    {
        var letters = Enumerable.Range(0, Dna.Letters.Length).ToList();
        var readings =
            from a in letters
            from c in letters
            from g in letters
            from t in letters
            select new[] { a, c, g, t };
        if (readings.FirstOrDefault(read => measured.All(one => one.AreThoseOf(right, read))) is not { } found)
            return null;

        var mistaken = letters
            .Where(letter => found[letter] != letter)
            .Select(letter => $"{Dna.Letters[letter]} for {Dna.Letters[found[letter]]}");
        var message = $"The entry takes {string.Join(" and ", mistaken)}. Look at how a letter becomes an index.";
        return new(FindingCodes.WrongWeight, message, [Rules.Letters]);
    }

    private Reading? OfOneLetter(List<Quantity> rules)
    {
        var wrong = measured.SelectMany(one => one.Against(right)).ToList();
        var letters = Enumerable
            .Range(0, Dna.Letters.Length)
            .Where(letter => wrong.TrueForAll(column => column.Has(letter)))
            .ToList();
        if (letters is not [var only] || !Rules.Inner.All(inner => rules.Exists(rule => rule.Rule == inner)))
            return null;

        var message =
            $"In every rule, the factors for the letter {Dna.Letters[only]} are wrong, and all others are right. Look at how that letter becomes an index, and at its π.";
        return new(FindingCodes.WrongWeight, message, [Rules.Letters]);
    }

    private Reading OfRules(List<Quantity> rules)
    {
        var names = rules.ConvertAll(rule => rule.Name);
        var subject = names is [var only] ? only : $"{string.Join(", in ", names[..^1])} and in {names[^1]}";
        var column = measured[0].Against(right)[0];
        var shown = right.RuleOf(column.Kind);
        var message =
            $"The factor is wrong in {subject}. At {measured[0].Model.InWords}, that of {column} is "
            + $"{Factor(measured[0].Weights[column])}, and must be {Factor(ColumnWeights.Of(right, measured[0].Model)[column])}. "
            + $"The right formula is {shown.Formula}.";
        if (GapsErrByLetter())
        {
            message += " The error differs from letter to letter, so look at how π gets into the factors.";
        }
        else if (CommonTo(rules) is { } common)
        {
            message += $" What these rules have in common is {common.Name}.";
            rules = [common, .. rules];
        }

        return new(FindingCodes.WrongWeight, message, [.. rules.Select(rule => rule.Rule).Distinct()]);
    }

    // Of all that goes into a gap's factor, only π depends on the letter. A wrong β would change all four alike.
    private bool GapsErrByLetter() =>
        measured.All(one =>
            one.ErrsByLetter(right, ColumnKind.Deletion) && one.ErrsByLetter(right, ColumnKind.Insertion)
        );

    /// <summary>
    /// The quantity that just these rules use. The start is left aside, since it is often worked out alone.
    /// </summary>
    private Quantity? CommonTo(List<Quantity> wrong)
    {
        var all = right.Quantities.Where(quantity => Rules.Inner.Contains(quantity.Rule)).ToList();
        var scalars = right.Quantities.Where(quantity => !quantity.IsByLetter);
        return wrong.Count(all.Contains) > 1
            ? scalars.FirstOrDefault(scalar => all.TrueForAll(rule => right.Uses(rule, scalar) == wrong.Contains(rule)))
            : null;
    }

    private Reading? OfOneQuantity()
    {
        var scalars = right
            .Quantities.Where(quantity => !quantity.IsByLetter)
            .Select(quantity => (quantity.Name, quantity.Rule));
        Term[] parameters = [Symbols.Time, Symbols.Lambda, Symbols.Mu, .. Symbols.Frequencies];
        var candidates = scalars.Concat(parameters.Select(parameter => (parameter.Name, Rule: Rules.Parameters)));
        foreach (var (name, rule) in candidates)
        {
            var values = measured
                .Select(one =>
                    styles.Select(style => ValueOf(name, style, one)).FirstOrDefault(value => value is not null)
                )
                .ToList();
            if (values.TrueForAll(value => value is not null))
                return Describe(name, rule, values.ConvertAll(value => value!.Value));
        }

        return null;
    }

    private Reading Describe(string name, string rule, List<double> values)
    {
        var rightValues = measured.Select(one => new Evaluator(right, one.Model).ValueOf(Term.Symbol(name))).ToList();
        var ratios = values.Zip(rightValues, (own, correct) => own / correct).ToList();
        var isScaled = ratios.TrueForAll(ratio => Math.Abs(ratio / ratios[0] - 1) < 1e-4);
        var how = isScaled ? $" It is always {ratios[0]:G5} times the right value." : "";
        var formula = right.Find(name) is { } quantity ? $" It must be {quantity.Formula}." : "";

        var message =
            $"The results are those of a wrong {name}: at {measured[0].Model.InWords}, the entry has {values[0]:G7} "
            + $"in place of {rightValues[0]:G7}.{how}{formula}";
        var code = rule == Rules.Parameters ? FindingCodes.IgnoredParameter : FindingCodes.WrongWeight;
        if (LookAlikeOf(rule) is not var (what, otherRule))
            return new(code, message, [rule]);

        return new(code, $"{message} {what} would look the same.", [.. new[] { rule, otherRule }.Distinct()]);
    }

    /// <summary>Another mistake that gives the same factors as a wrong quantity does. Null if there is none.</summary>
    private (string What, string Rule)? LookAlikeOf(string rule)
    {
        var affected = measured[0].Against(right).Select(column => right.RuleOf(column.Kind)).Distinct().ToList();
        if (affected is [var only])
            return ($"A wrong factor beside it in {only.Name}", only.Rule);

        // Each letter of A has λ/μ exactly once, so code may take it out of the matrix.
        return rule == Rules.Ratio ? ("Any other wrong factor for each letter of A", Rules.Result) : null;
    }

    /// <summary>The value of a quantity that gives all the measured factors. Null if none does.</summary>
    private static double? ValueOf(string name, Sheet sheet, MeasuredWeights measured)
    {
        var wrong = measured.Against(sheet);
        if (wrong.Count == 0)
            return null;

        // It is solved for on one wrong factor, and must then give all the others too.
        double Excess(double value) =>
            ColumnWeights.Of(sheet.With(name, value), measured.Model)[wrong[0]] - measured.Weights[wrong[0]];
        var rightValue = new Evaluator(sheet, measured.Model).ValueOf(Term.Symbol(name));
        var grid = Enumerable.Range(-40, 81).Select(step => rightValue * Math.Pow(1.25, step)).ToList();
        var excesses = grid.ConvertAll(Excess);
        for (var k = 1; k < grid.Count; k++)
        {
            // Where a factor is no positive number, there is nothing to solve.
            var product = excesses[k - 1] * excesses[k];
            double Finite(double value) =>
                Excess(value) is var excess && double.IsFinite(excess) ? excess : excesses[k];
            if (
                !double.IsFinite(product)
                || product > 0
                || !Brent.TryFindRoot(Finite, grid[k - 1], grid[k], 1e-11, 100, out var root)
            )
            {
                continue;
            }

            if (measured.Against(sheet.With(name, root)).Count == 0)
                return root;
        }

        return null;
    }
}
