using Tkf91.Grader.Seam;

namespace Tkf91.Assignments;

/// <summary>The homology curve, cross-entropy and consensus, in teaching order.</summary>
internal static class RandomAssignments
{
    public static IEnumerable<Assignment> All =>
        [new Prizm.CurveEstimate(), new CrossEntropy.PathSearch(), new Consensus.ConsensusSearch()];
}
