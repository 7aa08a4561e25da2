using Bogus;
using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Consensus;
using Tkf91.Assignments.CrossEntropy;
using Tkf91.Assignments.Searches;
using static Tkf91.Assignments.Searches.BestOfSeeds;

namespace Tkf91.Grader.Benchmarks;

/// <summary>
/// Bounds how often a correct search fails a grading, by counting the inputs that are screened for its cases. A grading
/// has the open and a hidden suite, and one fresh case for each group.
/// </summary>
internal static class SearchRates
{
    private const int FurtherRuns = 10;

    public static void Run(int suites)
    {
        Measure("cross-entropy", PathCases.Kinds, suites);
        Measure("consensus", ConsensusCases.Kinds, suites);
    }

    private static void Measure(string id, Func<Screening, IEnumerable<CaseKind>> kinds, int suites)
    {
        var (screened, admitted, successes) = (0, 0, 0);
        bool Counting(Randomizer random, Func<int, bool> succeeds)
        {
            var isReliable = IsReliable(random, succeeds);
            screened++;
            admitted += isReliable ? 1 : 0;
            successes += isReliable ? Enumerable.Range(0, FurtherRuns).Count(_ => succeeds(random.Int(0))) : 0;
            return isReliable;
        }

        var (random, groups) = (new Randomizer(1), kinds(Counting).ToList());
        var cases = Enumerable.Range(0, suites).Sum(_ => groups.Sum(group => group.Lines(random).Count()));

        var worst = (double)Screenings / (Screenings + Tries);
        var bound = Math.Pow(worst, Screenings) * Math.Pow(1 - worst, Tries);
        var inGrading = (2.0 * admitted / suites + groups.Count) * screened / admitted;
        Console.WriteLine($"{id}: {cases} cases, for which {admitted} of {screened} screened inputs were admitted.");
        Console.WriteLine($"  {successes} of {admitted * FurtherRuns} further runs on those reached the optimum.");
        Console.WriteLine($"  A grading rests on {inGrading:0.0} inputs, and fails at most {inGrading * bound:0.0e0}.");
    }
}
