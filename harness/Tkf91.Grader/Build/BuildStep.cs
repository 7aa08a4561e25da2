using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Build;

/// <summary>Runs a compiler or a build command, confined like the code itself.</summary>
internal static class BuildStep
{
    /// <exception cref="SubmissionException">It broke a limit.</exception>
    public static (int ExitCode, string Log) Run(Launch launch, Course course)
    {
        // A course may be strict with a student's code, but a compiler needs what it needs.
        var own = course.Sandbox.Quota;
        var quota = new Quota(
            Math.Max(own.MemoryMegabytes, 2048),
            Math.Max(own.Tasks, 128),
            own.OutputMegabytes,
            Math.Max(own.DiskMegabytes, 256)
        );
        var (ending, output, errors) = ChildProcess.Run(
            launch,
            course.Sandbox with
            {
                Quota = quota,
            },
            course.Limits.Build
        );
        var log = output + errors;
        return ending.Stop != Stop.Exited
                ? throw new SubmissionException(
                    "build-failed",
                    $"The build {ending.Describe(course.Limits.Build, quota)}.",
                    log
                )
            : ending.ExitCode != 0 && log.Contains("No space left on device") ? throw ScratchFolder.NoRoom()
            : (ending.ExitCode, log);
    }
}
