using Tkf91.Classics.Mums;

namespace Tkf91.Classics.Genomes;

/// <summary>An alignment of two whole sequences, and the matches that it was built on.</summary>
/// <param name="Matches">All maximal unique matches of the minimum length, by their start in A.</param>
/// <param name="Chain">Those of greatest total length that are in the same order in both and do not overlap.</param>
/// <param name="AlignedA">The row of the first sequence, padded with '-'.</param>
/// <param name="AlignedB">The row of the second sequence.</param>
public sealed record GenomeAlignment(
    IReadOnlyList<Mum> Matches,
    IReadOnlyList<Mum> Chain,
    string AlignedA,
    string AlignedB
);
