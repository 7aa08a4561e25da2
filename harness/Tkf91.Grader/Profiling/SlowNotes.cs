using System.Diagnostics;
using Tkf91.Grader.Build;
using Tkf91.Grader.Profiling.Meter;
using Tkf91.Grader.Profiling.Notes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Timing;

namespace Tkf91.Grader.Profiling;

/// <summary>Tells timed entries why they are slow. Whatever goes wrong here only means fewer notes.</summary>
internal static class SlowNotes
{
    // A study makes about five calls of full length, and some more for each trait that it finds.
    private static readonly TimeSpan WantedCall = TimeSpan.FromMilliseconds(15);
    private static readonly TimeSpan LongestCall = TimeSpan.FromMilliseconds(80);

    // For all entries together. Only a busy machine needs that long.
    private static readonly TimeSpan LongestSampling = TimeSpan.FromMilliseconds(400);

    // After this, further entries get their notes without the gain, so that all is over in a second.
    private static readonly TimeSpan LatestStart = TimeSpan.FromMilliseconds(700);

    /// <summary>Those of the fastest entry come first.</summary>
    /// <param name="fallOffs">By entry, what the timing has shown.</param>
    public static List<Finding> Of(
        BuiltSubmission built,
        IEnumerable<EntryResult> entries,
        Speed speed,
        IReadOnlyDictionary<string, FallOff> fallOffs
    )
    {
        var timed = entries.Where(entry => entry.Timing is not null).OrderByDescending(entry => entry.Speedup).ToList();
        var studies = timed.ConvertAll(entry => StudyOf(built, entry, speed));
        var running = studies.OfType<EntryStudy>().ToList();
        var clock = Stopwatch.StartNew();
        Parallel.ForEach(running, study => Attempt(study.Count));
        MeasureCosts(running.FindAll(study => study.HasTraits), clock);
        running.ForEach(study => Attempt(study.Dispose));

        IEnumerable<Finding> NotesOf(EntryResult entry, EntryStudy? study) =>
            Together(study, fallOffs.GetValueOrDefault(entry.Name)).Select(note => note with { Entry = entry.Name });
        return [.. timed.Zip(studies, NotesOf).SelectMany(notes => notes)];
    }

    private static void MeasureCosts(List<EntryStudy> studies, Stopwatch clock)
    {
        foreach (var study in studies)
        {
            Attempt(() => study.MeasureCosts(LongestSampling / studies.Count));
            if (clock.Elapsed > LatestStart)
                return;
        }
    }

    private static IEnumerable<Finding> Together(EntryStudy? study, FallOff? fall)
    {
        var notes = study?.Notes() ?? [];

        // Subnormals that only long inputs reach make the same curve as a cache does.
        return fall is null || study?.IsSlowedBySubnormals == true ? notes : notes.Append(CacheNote.Of(fall));
    }

    private static EntryStudy? StudyOf(BuiltSubmission built, EntryResult entry, Speed speed)
    {
        var length = Probing.AffordableLength(entry.Timing!, speed, WantedCall);
        var isAffordable = Probing.LikelyTime(entry.Timing!, speed, length) <= LongestCall;
        return MeteredSession.IsSupported && isAffordable ? new(built, entry.Name, speed, length) : null;
    }

    private static void Attempt(Action step)
    {
        try
        {
            step();
        }
        catch (Exception)
        {
            // The mark is settled, and neither the entry's failure nor ours may unsettle it.
        }
    }
}
