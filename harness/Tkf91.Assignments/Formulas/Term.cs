namespace Tkf91.Assignments.Formulas;

internal enum TermKind
{
    Number,
    Symbol,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Max,
    Exp,
    Negate,

    /// <summary>Its operand, once for each letter of a border.</summary>
    Product,
}

/// <summary>A formula as a tree, so that it can be computed, changed and printed.</summary>
internal sealed record Term(TermKind Kind, Term? Left = null, Term? Right = null, string Name = "", double Number = 0)
{
    public static Term One { get; } = 1;

    /// <summary>Itself and all the terms within it.</summary>
    public IEnumerable<Term> Parts => [this, .. Left?.Parts ?? [], .. Right?.Parts ?? []];

    // A symbol may itself be a quotient or a product, as λ/μ is.
    private int Binding =>
        Kind switch
        {
            TermKind.Add or TermKind.Subtract or TermKind.Negate => 1,
            TermKind.Multiply or TermKind.Divide => 2,
            TermKind.Symbol when Name.Contains('/') || Name == "λβ" => 2,
            TermKind.Power or TermKind.Exp => 3,
            _ => 4,
        };

    public static implicit operator Term(double number) => new(TermKind.Number, Number: number);

    public static Term operator +(Term left, Term right) => new(TermKind.Add, left, right);

    public static Term operator -(Term left, Term right) => new(TermKind.Subtract, left, right);

    public static Term operator *(Term left, Term right) => new(TermKind.Multiply, left, right);

    public static Term operator /(Term left, Term right) => new(TermKind.Divide, left, right);

    public static Term operator -(Term operand) => new(TermKind.Negate, operand);

    public static Term Symbol(string name) => new(TermKind.Symbol, Name: name);

    public static Term Exp(Term exponent) => new(TermKind.Exp, exponent);

    public static Term Power(Term basis, Term exponent) => new(TermKind.Power, basis, exponent);

    public static Term Max(Term left, Term right) => new(TermKind.Max, left, right);

    public static Term Product(Term factor) => new(TermKind.Product, factor);

    /// <summary>With another term wherever one stands.</summary>
    public Term Replacing(Term old, Term changed) =>
        this == old
            ? changed
            : this with
            {
                Left = Left?.Replacing(old, changed),
                Right = Right?.Replacing(old, changed),
            };

    public override string ToString() =>
        Kind switch
        {
            TermKind.Number => $"{Number:G6}",
            TermKind.Symbol => Name,
            TermKind.Add => $"{Left} + {Right!.Within(2)}",
            TermKind.Subtract => $"{Left} − {Right!.Within(2)}",
            TermKind.Multiply => $"{Left!.Within(2)}·{Right!.Within(2)}",
            TermKind.Divide => $"{Left!.Within(2)} / {Right!.Within(3)}",
            TermKind.Power => $"{Left!.Within(4)}^{Right!.Within(4)}",
            TermKind.Max => $"max({Left}, {Right})",
            TermKind.Exp => $"e^({Left})",
            TermKind.Negate => $"−{Left!.Within(2)}",
            _ => $"Π({Left})",
        };

    private string Within(int binding) => Binding < binding ? $"({this})" : $"{this}";
}
