namespace Tkf91.Classics.Pairwise;

/// <summary>Two rows of equal length, padded with '-', and their score.</summary>
/// <param name="Score">The scores of the columns of two letters, less the cost of each gap.</param>
/// <param name="AlignedA">The row of the first sequence.</param>
/// <param name="AlignedB">The row of the second sequence.</param>
/// <param name="StartA">How many letters of the first sequence come before its row; 0 in a global alignment.</param>
/// <param name="StartB">The same for the second sequence.</param>
public sealed record PairAlignment(double Score, string AlignedA, string AlignedB, int StartA, int StartB);
