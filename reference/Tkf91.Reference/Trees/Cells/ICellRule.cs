namespace Tkf91.Reference.Trees.Cells;

/// <summary>A recursion, as it works out one cell from those that its steps reach.</summary>
internal interface ICellRule<T>
    where T : unmanaged
{
    /// <summary>The values in one cell.</summary>
    int Width { get; }

    /// <summary>Roughly the products in one cell.</summary>
    double TermsPerCell { get; }

    void Fill(long cell, ReadOnlySpan<Step> steps, PlanePair<T> planes);

    /// <summary>The weight of all the sequences, from the cell in which all their letters are left.</summary>
    T Total(ReadOnlySpan<T> lastCell);
}
