namespace Tkf91.Classics.CrossEntropy;

/// <summary>The scores of one round's samples. Lower is better.</summary>
/// <param name="Best">The lowest.</param>
/// <param name="Threshold">γ, the highest among the elite.</param>
/// <param name="Mean">The mean of all.</param>
public sealed record SearchRound(double Best, double Threshold, double Mean);
