using Tkf91.Assignments.Alignments.Mistakes;
using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Common;

namespace Tkf91.Assignments.Formulas;

/// <summary>Something that a sheet gives a name and a formula.</summary>
/// <param name="Name">As it stands in other formulas, and in a message.</param>
/// <param name="Rule">One of <see cref="Rules"/>.</param>
internal sealed record Quantity(string Name, string Rule, Term Formula)
{
    /// <summary>Whether it differs from cell to cell.</summary>
    public bool IsByLetter { get; init; }

    /// <summary>Its name at the start of a sentence. A symbol keeps its case.</summary>
    public string Subject => Name.StartsWith("the ", StringComparison.Ordinal) ? $"T{Name[1..]}" : Name;
}

/// <summary>
/// The formulas of a task, or those that a student has in their place. Each uses only those before it. The last six
/// are the origin, the left and the top border, and the factors of a deletion, a pair and an insertion.
/// </summary>
internal sealed class Sheet(IReadOnlyList<Quantity> quantities)
{
    private readonly Dictionary<string, Quantity> byName = quantities.ToDictionary(quantity => quantity.Name);

    private readonly Memo<ModelParameters, ColumnWeights> weights = new(capacity: 1000);

    public IReadOnlyList<Quantity> Quantities => quantities;

    public Quantity? Find(string name) => byName.GetValueOrDefault(name);

    /// <summary>Whether one quantity depends on another, directly or through others.</summary>
    public bool Uses(Quantity user, Quantity used) =>
        user.Formula.Parts.Any(part => Find(part.Name) is { } direct && (direct == used || Uses(direct, used)));

    public ColumnWeights WeightsAt(ModelParameters model) => weights.Get(model, key => ColumnWeights.Of(this, key));

    public Quantity RuleOf(ColumnKind kind)
    {
        var fromEnd = kind switch
        {
            ColumnKind.Origin => 6,
            ColumnKind.FirstOnLeft or ColumnKind.NextOnLeft => 5,
            ColumnKind.FirstOnTop or ColumnKind.NextOnTop => 4,
            ColumnKind.Deletion => 3,
            ColumnKind.Pair => 2,
            _ => 1,
        };
        return quantities[^fromEnd];
    }

    /// <summary>As in a solution that works out the start by itself, so that no other quantity's mistake reaches it.</summary>
    public Sheet WithOwnStart()
    {
        var start = quantities.First(quantity => quantity.Rule == Rules.Start);
        var earlier = quantities.TakeWhile(quantity => quantity != start).Reverse();
        return With(
            start.Name,
            earlier.Aggregate(start.Formula, (formula, used) => formula.Replacing(Term.Symbol(used.Name), used.Formula))
        );
    }

    /// <summary>With another formula for a quantity, or with one for a parameter.</summary>
    public Sheet With(string name, Term formula)
    {
        if (Find(name) is null)
            return new([new(name, Rules.Parameters, formula), .. quantities]);

        return new([.. quantities.Select(one => one.Name == name ? one with { Formula = formula } : one)]);
    }
}
