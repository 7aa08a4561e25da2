using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Build;

/// <summary>Runs a compiler or a build command, confined like the code itself.</summary>
internal static class BuildStep
{
    /// <exception cref="SubmissionException">It broke a limit.</exception>
    public static (int ExitCode, string Log) Run(Launch launch, Course course)
    {
        var sandbox = SandboxFor(course);
        var (ending, output, errors) = ChildProcess.Run(launch, sandbox, course.Limits.Build);
        var log = output + errors;
        if (ending.Stop != Stop.Exited)
        {
            var message = $"The build {ending.Describe(course.Limits.Build, sandbox.Quota)}.";
            throw new SubmissionException("build-failed", message, log);
        }

        if (ending.ExitCode != 0 && log.Contains("No space left on device"))
            throw ScratchFolder.NoRoom();

        return (ending.ExitCode, log);
    }

    public static Sandbox SandboxFor(Course course) =>
        course.Sandbox with
        {
            Quota = ForCompilers(course.Sandbox.Quota),
        };

    // A course may be strict with a student's code, but a compiler needs what it needs.
    private static Quota ForCompilers(Quota quota) =>
        quota with
        {
            MemoryMegabytes = Math.Max(quota.MemoryMegabytes, 2048),
            Tasks = Math.Max(quota.Tasks, 128),
            DiskMegabytes = Math.Max(quota.DiskMegabytes, 256),
        };
}
