using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Grader.Timing;

/// <param name="Timings">By entry, and for the baseline and the reference.</param>
/// <param name="Failures">By entry: a wrong answer to a timed call.</param>
internal sealed record RaceResult(
    IReadOnlyDictionary<string, TimingResult> Timings,
    IReadOnlyDictionary<string, JudgedCase> Failures
)
{
    private static readonly Finding Noisy = Finding.Note(
        "noisy-timing",
        "The timing stayed noisy. Time it again on an idle machine; tkf91 doctor lists the sources of noise."
    );

    private static readonly Finding StartUpIncluded = Finding.Note(
        "start-up-included",
        "A program is started anew for each pair, so its time includes its start-up. "
            + "The shortest pairs are therefore left out of its speed-up."
    );

    /// <summary>For the entries that slow down on long inputs.</summary>
    public IReadOnlyDictionary<string, FallOff> FallOffs { get; init; } = new Dictionary<string, FallOff>();

    /// <summary>The entry with its timing, or as failed if a timed call went wrong.</summary>
    public EntryResult AppliedTo(EntryResult entry)
    {
        if (Failures.ContainsKey(entry.Name))
            return entry with { Status = EntryStatus.Failed, FailsOnlyMinorGroups = false };

        var timing = Timings.GetValueOrDefault(entry.Name);
        if (FallOffs.TryGetValue(entry.Name, out var fall))
            timing = timing! with { CellTimes = fall.Curve, SlowFrom = fall.Step.Slow.Length };

        var scalar = entry.Name == EntryNames.Scalar ? null : Timings.GetValueOrDefault(EntryNames.Scalar);
        return entry with { Timing = timing, SpeedupOverScalar = timing?.Speedup.Value / scalar?.Speedup.Value };
    }

    /// <param name="startsAnew">Whether a process was started for each call.</param>
    public IEnumerable<Finding> Notes(bool startsAnew)
    {
        var fastest = EntryNames.All.Where(Timings.ContainsKey).MaxBy(entry => Timings[entry].Speedup.Value);
        if (fastest is not null && Timings[fastest].Noisy)
        {
            yield return Noisy with
            {
                Entry = fastest,
            };
        }

        if (startsAnew)
            yield return StartUpIncluded;
    }
}
