using Tkf91.Grader.Seam;

namespace Tkf91.Assignments;

internal static class AllAssignments
{
    /// <summary>The first is the one that a course has unless it names another.</summary>
    public static Catalog Catalog { get; } =
        new(
            new Alignments.Tkf91Alignment(),
            new Likelihoods.PairLikelihood(),
            new Trees.TreeLikelihood(),
            new Sampling.AlignmentSampler(),
            new Distances.EvolutionaryDistances(),
            new Pam.PamMatrix(),
            new Transcripts.EditTranscripts(),
            new Pairwise.GlobalAlignment(),
            new Pairwise.LocalAlignment(),
            new Multiples.SumOfPairsAlignment(),
            new Multiples.CentreStarAlignment(),
            new Blast.DatabaseSearch(),
            new Mums.UniqueMatches(),
            new Genomes.WholeGenomeAlignment(),
            new Prizm.CurveEstimate(),
            new CrossEntropy.PathSearch(),
            new Consensus.ConsensusSearch()
        );
}
