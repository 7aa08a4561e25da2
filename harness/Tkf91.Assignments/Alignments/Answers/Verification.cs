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
    double? LogScore = null,
    double? OptimalLogScore = null,
    double? Loss = null,
    string? CanonicalA = null,
    string? CanonicalB = null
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
            return Invalid(fault);

        var best = model.Align(a, b, options);
        var loss = ExactLoss(model, best, rowA, rowB);
        return new(
            Valid: true,
            Optimal: loss <= tolerance * Math.Abs(best.LogScore),
            Canonical: rowA == best.AlignedA && rowB == best.AlignedB,
            Reason: null,
            LogScore: model.Rescore(rowA, rowB),
            OptimalLogScore: best.LogScore,
            Loss: loss,
            CanonicalA: best.AlignedA,
            CanonicalB: best.AlignedB
        );
    }

    private static Verification Invalid(string reason) => new(Valid: false, Optimal: false, Canonical: false, reason);

    private static double ExactLoss(Tkf91Model model, Alignment best, string rowA, string rowB)
    {
        var ofBest = Rescoring.LogScore(model.Terms, model.Boundary, best.AlignedA, best.AlignedB);
        var difference = ofBest - Rescoring.LogScore(model.Terms, model.Boundary, rowA, rowB);
        return model.Terms.Sign(difference) == 0 ? 0 : model.Terms.Arithmetic.ToDouble(difference);
    }
}
