using Tkf91.Assignments.Alignments;
using Tkf91.Assignments.Likelihoods;
using Tkf91.Assignments.Sampling;
using Tkf91.Assignments.Trees;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments;

internal static class AllAssignments
{
    /// <summary>The first is the one that a course has unless it names another.</summary>
    public static Catalog Catalog { get; } =
        new([
            new Tkf91Alignment(),
            new PairLikelihood(),
            new TreeLikelihood(),
            new AlignmentSampler(),
            new Distances.EvolutionaryDistances(),
            new Pam.PamMatrix(),
            .. PairwiseAssignments.All,
            new Multiples.SumOfPairsAlignment(),
            new Multiples.CentreStarAlignment(),
            .. GenomeAssignments.All,
            .. RandomAssignments.All,
        ]);
}
