using Tkf91.Grader.Seam;

namespace Tkf91.Assignments;

/// <summary>BLAST, unique matches and genome alignment, in teaching order.</summary>
internal static class GenomeAssignments
{
    public static IEnumerable<Assignment> All =>
        [new Blast.DatabaseSearch(), new Mums.UniqueMatches(), new Genomes.WholeGenomeAlignment()];
}
