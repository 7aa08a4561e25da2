using Tkf91.Grader.Seam;

namespace Tkf91.Assignments;

/// <summary>Edit distance, and global and local alignment, in teaching order.</summary>
internal static class PairwiseAssignments
{
    public static IEnumerable<Assignment> All =>
        [new Transcripts.EditTranscripts(), new Pairwise.GlobalAlignment(), new Pairwise.LocalAlignment()];
}
