namespace Tkf91.Reference.Model;

/// <summary>Kinds of column, named for the cell that a traceback moves to. As a set: the moves that tie.</summary>
[Flags]
internal enum Moves : byte
{
    None = 0,

    /// <summary>A letter of A against a gap: a deletion, M0.</summary>
    Top = 1,

    /// <summary>A letter of each: M1.</summary>
    Diagonal = 2,

    /// <summary>A gap against a letter of B: an insertion, M2.</summary>
    Left = 4,
}

/// <summary>Which move a traceback takes when several tie.</summary>
internal readonly record struct TieOrder(Moves First, Moves Second, Moves Third)
{
    public static TieOrder Canonical => new(Moves.Top, Moves.Diagonal, Moves.Left);

    /// <summary>All six, the canonical one first.</summary>
    public static IReadOnlyList<TieOrder> All { get; } =
    [
        Canonical,
        new(Moves.Top, Moves.Left, Moves.Diagonal),
        new(Moves.Diagonal, Moves.Top, Moves.Left),
        new(Moves.Diagonal, Moves.Left, Moves.Top),
        new(Moves.Left, Moves.Top, Moves.Diagonal),
        new(Moves.Left, Moves.Diagonal, Moves.Top),
    ];

    public Moves Choose(Moves tied) =>
        (tied & First) != 0 ? First
        : (tied & Second) != 0 ? Second
        : Third;

    public override string ToString() => $"{First}, {Second}, {Third}".ToLowerInvariant();
}
