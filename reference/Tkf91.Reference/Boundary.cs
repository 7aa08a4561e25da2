namespace Tkf91.Reference;

/// <summary>How deletions at the very start of an alignment are charged.</summary>
public enum Boundary
{
    /// <summary>As on the task sheet: M0(i, 0) holds ζ_i.</summary>
    Practical,

    /// <summary>As in the model of Thorne, Kishino and Felsenstein: M0(i, 0) holds ζ_1.</summary>
    Paper,
}
