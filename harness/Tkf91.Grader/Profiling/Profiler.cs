using Tkf91.Grader.Build;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Profiling;

/// <summary>Finds where an entry's time goes. Whatever goes wrong here only means that there is no profile.</summary>
internal static class Profiler
{
    // callgrind makes a call some fifty times as long.
    private static readonly TimeSpan CountedCall = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan SampledCall = TimeSpan.FromMilliseconds(200);

    /// <param name="entry">One that has been timed.</param>
    public static Profile Of(BuiltSubmission built, EntryResult entry, Course course)
    {
        if (!OperatingSystem.IsLinux())
            return Profile.Missing("profiling needs Linux");

        var speed = course.Assignment.Speed!;
        List<Workload> KindsFor(TimeSpan call) => speed.KindsAt(Probing.AffordableLength(entry.Timing!, speed, call));
        try
        {
            if (built is not NativeSubmission native)
                return new SampledProfile(built, entry.Name, course).Take(KindsFor(SampledCall));

            var problems = KindsFor(CountedCall).ConvertAll(kind => kind.Next(new(GroupRecipe.DefaultSeed)));
            return CountedProfile.Of(native, entry, problems, course);
        }
        catch (Exception error)
        {
            return Profile.Missing(error.Message.TrimEnd('.'));
        }
    }
}
