using Tkf91.Reference.Trees.Cells;

namespace Tkf91.Reference;

/// <summary>
/// The cells near the good alignments of related sequences. At width w, a cell is in the band if every pair of
/// sequences has an alignment through it that scores at most w matches less than that pair's best.
/// </summary>
public sealed class Band
{
    internal Band(string[] sequences, Lattice cells, int width, double logLikelihood, double lastChange)
    {
        Sequences = sequences;
        Cells = cells;
        Width = width;
        LogLikelihood = logLikelihood;
        LastChange = lastChange;
    }

    /// <summary>A band has settled when widening it changes the log-likelihood by no more than this.</summary>
    public static double Tolerance => 1e-3;

    /// <summary>The narrowest width that the next one confirmed, or else the widest that the limits allowed.</summary>
    public int Width { get; }

    /// <summary>
    /// From the widest band that was tried. It is approximate: with the one-state method it may lie on either side of
    /// the exact value, and with the other two it is a lower bound.
    /// </summary>
    public double LogLikelihood { get; }

    /// <summary>How far the last widening moved the log-likelihood; infinite if there is nothing to compare.</summary>
    public double LastChange { get; }

    /// <summary>Whether <see cref="LastChange"/> is within <see cref="Tolerance"/>.</summary>
    public bool IsSettled => LastChange <= Tolerance;

    internal string[] Sequences { get; }

    internal Lattice Cells { get; }
}
