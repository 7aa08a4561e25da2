using Tkf91.Assignments.Classics;
using Tkf91.Classics.CrossEntropy;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.CrossEntropy;

/// <summary>The mistakes in an update. Whoever follows the slides may have noticed some of their errors only.</summary>
internal static class SlideUpdate
{
    public static IEnumerable<KnownMistake> Mistakes =>
        [
            Having(
                variant => variant.Steps != Divisor.Elite,
                "slide-denominator",
                "The counts at a node are divided by all the paths through it, as on the Algorithm slide. The slide is "
                    + "wrong: divide by the elite paths through the node, as its equations 3 and 4 do."
            ),
            Having(
                variant => variant.Elite == EliteRule.BestOnly,
                "slide-threshold",
                "γ is the smallest score of the best paths, as on the Algorithm slide, so only the very best count. "
                    + "The slide is wrong: γ is the largest score among the best tenth."
            ),
            Having(
                variant => variant.Right == AlignmentPath.Down,
                "slide-direction",
                "r(i, j) counts the steps to (i, j + 1), as the slide that explains the estimators says. The slide is "
                    + "wrong: r counts those to (i + 1, j), which use a letter of a, and d those to (i, j + 1)."
            ),
            Having(
                variant => variant.Starts != Divisor.Elite,
                "slide-starts",
                "A start's elite paths are divided by all the paths from that start, as in Remark 2. The slide is "
                    + "wrong: divide by the number of elite paths, so that the starts' probabilities sum to 1."
            ),
            Having(
                variant => variant.Elite == EliteRule.WithoutTies,
                "ties-dropped",
                "The elite is cut off after a tenth of the paths. Every path that costs at most γ belongs to it."
            ),
            Having(
                variant => variant.Smoothing != UpdateVariant.Smoothings[0],
                "wrong-smoothing",
                "The old probability does not keep its weight. The new one is 0.7 · old + 0.3 · frequency."
            ),
        ];

    private static KnownMistake Having(Func<UpdateVariant, bool> hasError, string code, string message) =>
        new(code, message, (item, answer) => Fits(item, answer, UpdateVariant.All.Where(hasError)));

    // A search shows nothing of its updates, so any mistake fits it.
    private static bool Fits(TestCase item, Values answer, IEnumerable<UpdateVariant> variants)
    {
        var task = PathProblem.Of(item.Problem.Input);
        if (task.IsSearch)
            return true;

        var actual = answer.Numbers(PathSearch.Probabilities);
        var samples = new RankedPaths(task);
        return actual.Length == item.Golden.Numbers(PathSearch.Probabilities).Length
            && variants.Any(variant => actual.Zip(variant.Probabilities(samples), Closeness.IsNear).All(near => near));
    }
}
