using Tkf91.Assignments.Classics;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using static Tkf91.Assignments.Prizm.CurveEstimate;

namespace Tkf91.Assignments.Prizm;

internal static class CurveMistakes
{
    // A window above this is surely related, and has exact hits unless it was made to have none.
    private const double Related = 0.8;

    // The posterior mean with the slide's sums if all words hit at levels 1 and 2. The right sums give 0.902.
    private const double PeakOfSlide = 0.886;

    public static IEnumerable<KnownMistake> All =>
        [
            new(
                "slide-sums",
                "Exact hits are taken to be impossible, since the slide's sums for r and s start at j = 1. "
                    + "The slide is wrong: a word with at most i mismatches may have none, so start both at j = 0.",
                (item, answer) => WindowsOf(item, answer) is { } windows && LacksExactHits(item, windows)
            )
            {
                IsSeenAtOnce = true,
            },
            new(
                "slide-same-position",
                "A window is compared only with the same positions of b, as the slide's G₁[α + γ] = G₂[α + γ] says. "
                    + "The slide is wrong: it must be G₂[β + γ] for every β, since the homologue may lie anywhere.",
                (item, answer) => WindowsOf(item, answer) is { } windows && IsInPlace(item, windows)
            ),
        ];

    public static bool HasExactHit(string window, string b) =>
        Enumerable
            .Range(0, Window - WordLength + 1)
            .Any(start => b.AsSpan().IndexOf(window.AsSpan(start, WordLength)) >= 0);

    private static List<Seen>? WindowsOf(TestCase item, Values answer)
    {
        var (actual, expected) = (answer.Numbers(Identities), item.Golden.Numbers(Identities));
        var windows = item.Problem.Input.Text("a").Chunk(Window).Select(letters => new string(letters));
        return actual.Length == expected.Length
            ? [.. windows.Select((letters, index) => new Seen(letters, actual[index], expected[index]))]
            : null;
    }

    /// <summary>
    /// A window in which each word has one mismatch reads as the slide's sums make it, and those with exact hits are
    /// lost. Or, if the first level is left out, an exact copy reads just the same.
    /// </summary>
    private static bool LacksExactHits(TestCase item, List<Seen> windows)
    {
        var b = item.Problem.Input.Text("b");
        var related = windows.FindAll(window => window.Expected > Related);
        var byHits = related.ToLookup(window => HasExactHit(window.Letters, b));
        var others = byHits[true].ToList();
        if (byHits[false].ToList() is not [var spaced] || others.Count < 2)
            return false;

        var areLost = others.TrueForAll(window => !(window.Actual > MedianOfSeeds.Distinct));
        var isConstant = others.TrueForAll(window => window.Actual.IsNear(spaced.Actual));
        var isBlind = others.MaxBy(window => window.Expected)!.Actual.IsNear(spaced.Actual) && !isConstant;
        return Math.Abs(spaced.Actual - PeakOfSlide) < 0.005 && (areLost || isBlind);
    }

    /// <summary>Only a case with a related window in its own place can tell this from finding nothing.</summary>
    private static bool IsInPlace(TestCase item, List<Seen> windows)
    {
        double Identity(Seen window, char[] there) =>
            window.Letters.Zip(there).Average(pair => pair.First == pair.Second ? 1 : 0);

        var inPlace = windows.Zip(item.Problem.Input.Text("b").Chunk(Window), Identity).ToList();
        return !inPlace.Exists(identity => identity > Related)
            || windows.Zip(inPlace).All(pair => MedianOfSeeds.IsAllowed(pair.First.Actual, pair.Second));
    }

    private sealed record Seen(string Letters, double Actual, double Expected);
}
