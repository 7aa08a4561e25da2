using Tkf91.Grader.Build;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Suites;
using Tkf91.Reference;
using Tkf91.Reference.Model;

namespace Tkf91.Grader.Diagnose;

/// <summary>Cuts ever shorter stretches out of a failing input, for as long as it fails the same way.</summary>
internal sealed class Shrinker
{
    private readonly WorkClock clock = new();
    private readonly HashSet<Problem> tried = [];
    private readonly Func<TestCase, bool> stillFails;
    private readonly TimeSpan budget;
    private TestCase best;

    private Shrinker(TestCase start, Func<TestCase, bool> stillFails, TimeSpan budget) =>
        (best, this.stillFails, this.budget) = (start, stillFails, budget);

    private bool HasTime => clock.Elapsed < budget;

    public static TestCase Shrink(TestCase start, Func<TestCase, bool> stillFails, TimeSpan budget)
    {
        var shrinker = new Shrinker(start, stillFails, budget);
        shrinker.tried.Add(start.Problem);
        shrinker.Run();
        return shrinker.best;
    }

    private void Run()
    {
        Try(
            best.Problem with
            {
                Parameters = ModelParameters.Standard with { Boundary = best.Problem.Parameters.Boundary },
            }
        );

        // Often only one of the two lengths matters.
        Try(best.Problem with { A = best.Problem.A[..Math.Min(1, best.Problem.A.Length)] });
        Try(best.Problem with { B = best.Problem.B[..Math.Min(1, best.Problem.B.Length)] });
        for (TestCase? before = null; before != best && HasTime; )
        {
            before = best;
            for (
                var size = (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)best.Golden.AlignedA.Length) / 2;
                size > 0;
                size /= 2
            )
            {
                // Cutting columns of the best alignment keeps the two sequences related.
                Cut(
                    size,
                    item => item.Golden.AlignedA.Length,
                    (item, cut) =>
                        item.Problem with
                        {
                            A = AlignmentRows.WithoutGaps(cut(item.Golden.AlignedA)),
                            B = AlignmentRows.WithoutGaps(cut(item.Golden.AlignedB)),
                        }
                );
                Cut(size, item => item.Problem.A.Length, (item, cut) => item.Problem with { A = cut(item.Problem.A) });
                Cut(size, item => item.Problem.B.Length, (item, cut) => item.Problem with { B = cut(item.Problem.B) });
            }
        }
    }

    private void Cut(int size, Func<TestCase, int> length, Func<TestCase, Func<string, string>, Problem> without)
    {
        for (var start = 0; start < length(best) && HasTime; )
        {
            if (!Try(without(best, text => text.Remove(start, Math.Min(size, text.Length - start)))))
                start += size;
        }
    }

    private bool Try(Problem problem)
    {
        // An empty sequence has mistakes of its own, which must not pass for this one.
        if (!HasTime || (problem.Cells == 0 && best.Problem.Cells > 0) || !tried.Add(problem))
            return false;

        var candidate = TestCase.Solve(best.Name, problem);
        if (!stillFails(candidate))
            return false;

        best = candidate;
        return true;
    }
}
