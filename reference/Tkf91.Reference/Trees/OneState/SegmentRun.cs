using Tkf91.Reference.Numerics;

namespace Tkf91.Reference.Trees.OneState;

/// <summary>A step of the leaves other than the vector leaf.</summary>
/// <param name="Offset">From a segment to the one that the step reaches.</param>
/// <param name="FixedColumn">The codes of the letters that stay the same during a run.</param>
/// <param name="RunMask">All ones if the leaf along which the run goes gives its letter too, and else 0.</param>
internal readonly record struct Source(long Offset, int FixedColumn, int RunMask)
{
    public long Column(int codeOfRunLetter) => FixedColumn + (codeOfRunLetter & RunMask);
}

/// <summary>Consecutive segments, which differ only in the letters left of the last axis.</summary>
internal unsafe struct SegmentRun
{
    /// <summary>The table's segments, and an exponent for each.</summary>
    public double* Values;
    public long* Exponents;

    /// <summary>By column of the other leaves: its weight in every lane, then those with each letter of the slab.</summary>
    public double* Weights;

    /// <summary>By letters left: the last axis's codes, and the cells that link the slabs, if there are several.</summary>
    public int* Codes;
    public ScaledDouble* Edges;

    /// <summary>The first <see cref="SourcesAtZero"/> take no letter of the last axis.</summary>
    public Source* Sources;
    public int SourcesAtZero;
    public int SourceCount;

    public long SegmentOfZero;
    public int First;
    public int End;

    /// <summary>Whether the steps reach further than a core's cache, so that it pays to fetch ahead.</summary>
    public bool ReadsFar;

    public bool IsFirstSlab;
    public ScaledDouble Origin;

    /// <summary>Where a segment holds its last cell. Any beyond it are padding.</summary>
    public int LastSlot;
}
