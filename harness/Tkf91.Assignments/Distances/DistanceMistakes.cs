using Tkf91.Assignments.Classics;
using Tkf91.Classics.Distances;
using Tkf91.Grader.Seam;
using static Tkf91.Assignments.Distances.EvolutionaryDistances;

namespace Tkf91.Assignments.Distances;

/// <summary>Most mistakes are known by the values that they can give.</summary>
internal static class DistanceMistakes
{
    // A quarter of the logarithm of a rounding error is more than this, and no distance in a case is.
    private const double Huge = 8;

    public static IEnumerable<KnownMistake> All =>
        [
            Giving(
                "slide-rate",
                "The Jukes-Cantor distance is off by a factor of 4.5, as the slide's r = ⅔α makes it. The slide is "
                    + "wrong: a letter can change in three ways, so r = 3α, and the distance is −¾ ln(1 − 4p/3).",
                JukesCantor,
                problem => [Counted(problem).JukesCantor * 4.5, Counted(problem).JukesCantor / 4.5]
            ),
            Giving(
                "slide-identity",
                "The Jukes-Cantor slide's d(t) is taken for a distance. The slide misnames it: d(t) is the share of "
                    + "sites that are equal. Solve it for 2rt, which with p = 1 − d(t) is −¾ ln(1 − 4p/3).",
                JukesCantor,
                problem => [Identity(Counted(problem)), WithSharesSwapped(Counted(problem)).JukesCantor]
            ),
            Giving(
                "slide-transversions",
                "Transitions are counted as transversions too, as the Kimura slide lists AG, GA, CT and TC for both. "
                    + "The slide is wrong: the transversions are the eight other pairs of different letters.",
                Kimura,
                problem => [(Counted(problem) with { Transversions = Counted(problem).Transitions }).Kimura]
            ),
            Giving(
                "swapped-kinds",
                "Transitions and transversions are swapped. P is the share of A with G and of C with T.",
                Kimura,
                problem => [WithKindsSwapped(Counted(problem)).Kimura]
            ),
            Giving(
                "gaps-counted",
                "Columns with a gap are counted. Skip them, among the sites as among the differences.",
                JukesCantor,
                WithGapsCounted
            ),
            new(
                "no-limit-check",
                "Where the argument of a logarithm is exactly 0, the answer is infinite or huge. No distance exists "
                    + "there, so it must be null. Test that in integers, since rounding can leave a tiny positive number.",
                (item, answer) =>
                    new[] { JukesCantor, Kimura }.Any(name =>
                        double.IsNaN(item.Golden.Number(name)) && answer.Number(name) > Huge
                    )
            )
            {
                IsSeenAtOnce = true,
            },
        ];

    private static KnownMistake Giving(string code, string message, string result, Func<Problem, double?[]> values) =>
        new(code, message, (item, answer) =>
            Array.Exists(values(item.Problem), value => IsSame(answer.Number(result), value))
        );

    // Where a formula has no value, a solution may give null, an infinity or what rounding leaves.
    private static bool IsSame(double actual, double? value) =>
        value is null ? actual is not (>= 0 and < Huge) : actual.IsNear(value.Value);

    private static double? Identity(PairDistance counts) =>
        counts.Sites == 0 ? null : 1 - (double)(counts.Transitions + counts.Transversions) / counts.Sites;

    private static PairDistance WithSharesSwapped(PairDistance counts) =>
        new(counts.Sites, counts.Sites - counts.Transitions - counts.Transversions, Transversions: 0);

    private static PairDistance WithKindsSwapped(PairDistance counts) =>
        new(counts.Sites, counts.Transversions, counts.Transitions);

    // They count as sites alone, or also as differences: all of them, or those that have one letter.
    private static double?[] WithGapsCounted(Problem problem)
    {
        var (a, b) = (problem.Input.Text("a"), problem.Input.Text("b"));
        var counts = Counted(problem);
        var gaps = a.Length - counts.Sites;
        var empty = a.Zip(b).Count(column => column is ('-', '-'));
        double? Distance(int sites, int differences) =>
            new PairDistance(sites, counts.Transitions, counts.Transversions + differences).JukesCantor;

        return [Distance(a.Length, 0), Distance(a.Length, gaps), Distance(a.Length, gaps - empty)];
    }
}
