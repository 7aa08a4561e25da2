using Bogus;
using Tkf91.Assignments.Prizm;
using Tkf91.Classics.Chance;
using Tkf91.Classics.Prizm;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Benchmarks;

/// <summary>
/// Measures how often one estimate of a window misses its range, and from that how often a median does. A grading is
/// taken as three whole suites: the open, the hidden and the fresh cases.
/// </summary>
internal static class CurveRates
{
    private const int Draws = 200;

    public static void Run(int suites)
    {
        var random = new Randomizer(1);
        var sum = 0.0;
        foreach (var kind in CurveCases.Kinds)
        {
            var lines = Enumerable.Range(0, suites).SelectMany(_ => kind.Lines(random));
            var rates = lines.SelectMany(item => MissRates(item.Line)).ToList();
            sum += rates.Sum(OfMedian);
            Console.WriteLine(
                $"{kind.Name}: {rates.Count} windows miss {rates.Average():P3}, at worst {rates.Max():P1}."
            );
        }

        Console.WriteLine($"A grading fails with the probability {3 * sum / suites:0.0e0}.");
    }

    private static IEnumerable<double> MissRates(Values line)
    {
        var (a, b) = (line.Text("a"), line.Text("b"));
        var experiments = new Experiments(b, CurveEstimate.Settings, CurveEstimate.WordLength);
        var random = new SplitMix(line.Integer("seed"));
        foreach (var (window, expected) in a.Chunk(CurveEstimate.Window).Zip(CurveEstimate.Expected(a, b)))
        {
            var found = experiments.Run([.. Enumerable.Repeat<ReadOnlyMemory<char>>(window, Draws)], random);
            yield return found.Average(best => MedianOfSeeds.IsAllowed(best!.Estimate.Mean, expected) ? 0 : 1);
        }
    }

    // Most of the estimates must miss, and there are 126 ways to choose five of nine.
    private static double OfMedian(double rate)
    {
        const int Majority = MedianOfSeeds.Count / 2 + 1;
        var factors = Enumerable.Range(0, Majority).Select(k => rate * (MedianOfSeeds.Count - k) / (k + 1));
        return factors.Aggregate((product, factor) => product * factor);
    }
}
