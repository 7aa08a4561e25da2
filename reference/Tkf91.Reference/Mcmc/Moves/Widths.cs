namespace Tkf91.Reference.Mcmc.Moves;

/// <summary>
/// The widths of the stretches that one pass cuts a sequence into. They never depend on the history, and they count
/// links that the move cannot change. So the reverse of a move chooses its stretch just as often.
/// </summary>
internal readonly struct Widths(double usual, Random random)
{
    // Now and then a pass takes wider ones, in which a gap can leap to a distant place.
    private const double WideShare = 1.0 / 16;
    private const double WideFactor = 3;

    private readonly double mean = random.NextDouble() < WideShare ? WideFactor * usual : usual;

    /// <summary>From 0 up, so that the cuts can fall anywhere.</summary>
    public int First() => (int)(1.5 * mean * random.NextDouble());

    public int Next() => 1 + (int)(mean * (0.5 + random.NextDouble()));
}
