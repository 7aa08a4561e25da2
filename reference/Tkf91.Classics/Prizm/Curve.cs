namespace Tkf91.Classics.Prizm;

/// <summary>How well each window of one genome is conserved anywhere in another. Positions count from 0.</summary>
/// <param name="Points">One for each window, in order. A window in which every word has an N is left out.</param>
/// <param name="Window">The letters of each window. The last one is moved back to end with the genome.</param>
/// <param name="WordLength">The letters of the words that were looked up.</param>
/// <param name="Chance">The estimate that one in a hundred windows exceeds when its letters are shuffled.</param>
/// <param name="Regions">Where the curve stands out from chance, in order.</param>
public sealed record Curve(
    IReadOnlyList<CurvePoint> Points,
    int Window,
    int WordLength,
    double Chance,
    IReadOnlyList<ConservedRegion> Regions
);

/// <summary>The estimate for one window.</summary>
/// <param name="Start">The window's first position in the first genome.</param>
/// <param name="Identity">The posterior mean of its identity with the best block of the second genome.</param>
/// <param name="Deviation">The posterior's standard deviation.</param>
/// <param name="BlockStart">That block's first position. It is two windows long.</param>
public sealed record CurvePoint(int Start, double Identity, double Deviation, int BlockStart);

/// <summary>Windows above chance that follow one another, as do their best blocks.</summary>
/// <param name="Start">Its first position in the first genome.</param>
/// <param name="Length">Its letters there.</param>
/// <param name="BlockStart">The first position of its first window's block in the second genome.</param>
/// <param name="Identity">The mean of its windows' estimates.</param>
public sealed record ConservedRegion(int Start, int Length, int BlockStart, double Identity);
