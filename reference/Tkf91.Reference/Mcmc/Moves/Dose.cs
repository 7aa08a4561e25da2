namespace Tkf91.Reference.Mcmc.Moves;

/// <summary>How much a sampler uses one kind of move.</summary>
/// <param name="Share">The probability that a sweep applies it at a node.</param>
/// <param name="Width">The usual number of links in a stretch.</param>
/// <param name="EvenShare">
/// The probability that it redraws a stretch in which all sides have equally many links. Those need no gap and seldom
/// change. No move can alter those numbers, so passing such a stretch over biases nothing.
/// </param>
internal readonly record struct Dose(double Share, double Width, double EvenShare = 1);
