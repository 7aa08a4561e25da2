using Tkf91.Assignments.Pairs;

namespace Tkf91.Assignments.Formulas;

/// <summary>Computes a sheet's formulas at one choice of the parameters.</summary>
internal sealed class Evaluator(Sheet sheet, ModelParameters model)
{
    private readonly Dictionary<string, double> known = [];

    /// <param name="a">The code of the cell's letter of A.</param>
    /// <param name="count">The number of letters, on a border.</param>
    public double ValueOf(Term term, int a = 0, int b = 0, int count = 1) => Value(term, new(a, b, count));

    private double Value(Term term, Cell cell) =>
        term.Kind switch
        {
            TermKind.Number => term.Number,
            TermKind.Symbol => ValueOfSymbol(term.Name, cell),
            TermKind.Add => Value(term.Left!, cell) + Value(term.Right!, cell),
            TermKind.Subtract => Value(term.Left!, cell) - Value(term.Right!, cell),
            TermKind.Multiply => Value(term.Left!, cell) * Value(term.Right!, cell),
            TermKind.Divide => Value(term.Left!, cell) / Value(term.Right!, cell),
            TermKind.Power => Math.Pow(Value(term.Left!, cell), Value(term.Right!, cell)),
            TermKind.Max => Math.Max(Value(term.Left!, cell), Value(term.Right!, cell)),
            TermKind.Exp => Math.Exp(Value(term.Left!, cell)),
            TermKind.Negate => -Value(term.Left!, cell),
            _ => Math.Pow(Value(term.Left!, cell), cell.Count),
        };

    private double ValueOfSymbol(string name, Cell cell)
    {
        if (known.TryGetValue(name, out var value))
            return value;
        if (name == Symbols.PiA.Name || name == Symbols.PiB.Name)
            return Value(Symbols.Frequencies[name == Symbols.PiA.Name ? cell.A : cell.B], cell);
        if (name == Symbols.AreSame.Name)
            return cell.A == cell.B ? 1 : 0;
        if (name == Symbols.Count.Name)
            return cell.Count;

        var quantity = sheet.Find(name);
        value = quantity is null ? Passed(name.Replace(Symbols.Given, "")) : Value(quantity.Formula, cell);
        if (quantity is not { IsByLetter: true })
            known[name] = value;

        return value;
    }

    private double Passed(string name) =>
        name switch
        {
            "λ" => model.Lambda,
            "μ" => model.Mu,
            "t" => model.T,
            "πA" => model.Pa,
            "πC" => model.Pc,
            "πG" => model.Pg,
            "πT" => model.Pt,
            "Σπ²" => Symbols.Frequencies.Sum(frequency => Math.Pow(ValueOf(frequency), 2)),
            _ => throw new ArgumentException($"No sheet has the symbol {name}.", nameof(name)),
        };

    private readonly record struct Cell(int A, int B, int Count);
}
