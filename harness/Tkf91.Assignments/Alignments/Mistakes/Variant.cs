using Tkf91.Assignments.Formulas;
using Tkf91.Reference;

namespace Tkf91.Assignments.Alignments.Mistakes;

/// <summary>What of a border cell is multiplied out before its logarithm is taken.</summary>
internal enum BorderProduct
{
    Nothing,
    Power,
    Everything,
}

/// <summary>The recurrence as a student may have written it.</summary>
/// <param name="Sheet">The formulas of its factors.</param>
internal sealed record Variant(Sheet Sheet)
{
    /// <summary>An insertion may follow a deletion. That is right by itself, but changes what a mistake does.</summary>
    public bool HasOneMatrix { get; init; }

    /// <summary>The border's impossible cells hold the sheet's 0, which as a logarithm means certainty.</summary>
    public bool HasZeroInTopRow { get; init; }

    public bool HasZeroInLeftColumn { get; init; }

    public bool SumsOverPaths { get; init; }

    public BorderProduct TopRowProduct { get; init; }

    public BorderProduct LeftColumnProduct { get; init; }

    public Band? Band { get; init; }

    /// <summary>The ways to write the recurrence that are right by themselves, the sheet's first.</summary>
    public static IReadOnlyList<Variant> Styles(Boundary boundary) =>
        [
            .. from hasOneMatrix in (bool[])[false, true]
            from sheet in TaskSheet.For(boundary).Styles
            select new Variant(sheet) { HasOneMatrix = hasOneMatrix },
        ];
}

/// <summary>How far cell (i, j) of an n × m matrix lies from the middle of a band.</summary>
internal delegate double BandDistance(int i, int j, int n, int m);

/// <summary>The inner cells that a banded fill computes.</summary>
internal sealed record Band(BandDistance Distance, double Width);
