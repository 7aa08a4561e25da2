using Tkf91.Grader.Build;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Hosting;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Timing;

namespace Tkf91.Grader.Flow;

/// <summary>Builds two submissions again, and races them head to head.</summary>
internal static class Duelling
{
    /// <inheritdoc cref="HeadToHead.Run"/>
    public static Estimate? Run(Pairing pairing, IReadOnlyList<Submission> submissions, Course course)
    {
        (HostedCode, string) Build(Duellist duellist, ScratchFolder folder)
        {
            var submission = submissions.First(one => one.Name == duellist.Submission);
            var files = Unwrapping.Read(submission, Builder.IsCode).Files;
            return (
                new Builder(files, folder, course).Build(course.Programs?.For(submission)).Built.Code,
                duellist.Entry
            );
        }

        using var upperFolder = new ScratchFolder();
        using var lowerFolder = new ScratchFolder();
        var upper = Build(pairing.Upper, upperFolder);
        var lower = Build(pairing.Lower, lowerFolder);
        using var race = new HeadToHead(course, pairing.StartsAnew);
        return race.Run(upper, lower);
    }
}
