using Tkf91.Reference;
using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Alignments.Answers;

/// <summary>What there is to say about an alignment that someone else computed.</summary>
/// <param name="Reason">Why it is not valid.</param>
/// <param name="Loss">Against the optimum, in log-likelihood. Exact, so it shows even a near tie.</param>
internal sealed record Verification(
    bool Valid,
    bool Optimal,
    bool Canonical,
    string? Reason,
    double? LogScore,
    double? OptimalLogScore,
    double? Loss,
    string? CanonicalA,
    string? CanonicalB
)
{
    /// <param name="tolerance">The share of the log score that an optimal alignment may lose.</param>
    public static Verification Of(
        Tkf91Model model,
        string a,
        string b,
        string rowA,
        string rowB,
        double tolerance,
        AlignOptions options
    )
    {
        if (AlignmentRows.FindFault(a, b, rowA, rowB) is { } fault)
            return new(false, false, false, fault, null, null, null, null, null);

        var best = model.Align(a, b, options);
        var difference =
            Rescoring.LogScore(model.Terms, model.Boundary, best.AlignedA, best.AlignedB)
            - Rescoring.LogScore(model.Terms, model.Boundary, rowA, rowB);
        var loss = model.Terms.Sign(difference) == 0 ? 0 : model.Terms.Arithmetic.ToDouble(difference);
        return new(
            true,
            loss <= tolerance * Math.Abs(best.LogScore),
            (rowA, rowB) == (best.AlignedA, best.AlignedB),
            null,
            model.Rescore(rowA, rowB),
            best.LogScore,
            loss,
            best.AlignedA,
            best.AlignedB
        );
    }
}
