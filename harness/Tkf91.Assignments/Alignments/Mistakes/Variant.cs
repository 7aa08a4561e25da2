using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Alignments.Mistakes;

/// <summary>A factor that takes π of the other sequence's letter.</summary>
internal enum WrongLetter
{
    None,
    Transition,
    Pair,
    Deletion,
    Insertion,
}

/// <summary>What of a border cell is multiplied out before its logarithm is taken.</summary>
internal enum BorderProduct
{
    Nothing,
    Power,
    Everything,
}

/// <summary>The recurrence as a student may have written it. The default is the sheet's.</summary>
internal sealed record Variant
{
    public static Variant Sheet { get; } = new();

    /// <summary>Ways to write the recurrence that are right by themselves, but change what a mistake does.</summary>
    public static IReadOnlyList<Variant> Styles { get; } =
    [
        Sheet,
        new() { OmitsP1Bar = true },
        new() { HasOneMatrix = true },
        new() { OmitsP1Bar = true, HasOneMatrix = true },
    ];

    public bool OmitsP1Bar { get; init; }

    /// <summary>An insertion may follow a deletion.</summary>
    public bool HasOneMatrix { get; init; }

    public bool UsesOtherBoundary { get; init; }

    public bool TakesP0BarOnce { get; init; }

    public bool HasShortTopRow { get; init; }

    /// <summary>The border's impossible cells hold the sheet's 0, which as a logarithm means certainty.</summary>
    public bool HasZeroInTopRow { get; init; }

    public bool HasZeroInLeftColumn { get; init; }

    public bool OmitsRatioInDeletion { get; init; }

    public bool OmitsRatioInPair { get; init; }

    public bool OmitsGamma0 { get; init; }

    public bool OmitsZeta1 { get; init; }

    /// <summary>The borders have the γ0 and ζ1 that M1(0, 0) lacks.</summary>
    public bool OmitsAtOriginOnly { get; init; }

    /// <summary>1 is right, 0 leaves δ out, and -1 inverts it.</summary>
    public int DeltaPower { get; init; } = 1;

    public WrongLetter WrongLetter { get; init; }

    /// <summary>The letters to which the four frequencies are given.</summary>
    public string LetterOrder { get; init; } = Dna.Letters;

    public bool SumsWithinPair { get; init; }

    public bool SumsOverPaths { get; init; }

    public BorderProduct TopRowProduct { get; init; }

    public BorderProduct LeftColumnProduct { get; init; }

    public Band? Band { get; init; }
}

/// <summary>How far cell (i, j) of an n × m matrix lies from the middle of a band.</summary>
internal delegate double BandDistance(int i, int j, int n, int m);

/// <summary>The inner cells that a banded fill computes.</summary>
internal sealed record Band(BandDistance Distance, double Width);
