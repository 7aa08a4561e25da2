namespace Tkf91.Classics.Edits;

/// <summary>A shortest way to turn one text into another.</summary>
/// <param name="Distance">The number of replacements, insertions and deletions.</param>
/// <param name="Transcript">
/// A letter for each step, from left to right: M keeps a character of the first text, R replaces it, D deletes it,
/// and I inserts a character of the second text. TAGGC becomes AATCGG by RMIRMR.
/// </param>
public sealed record EditScript(int Distance, string Transcript);
