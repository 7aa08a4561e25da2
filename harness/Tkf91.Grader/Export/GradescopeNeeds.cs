using Tkf91.Grader.Courses;

namespace Tkf91.Grader.Export;

/// <summary>
/// The container and the time limit that a course needs on Gradescope. They must let our own limits come first: we
/// can tell a student why a run was stopped, and Gradescope gives a bare zero.
/// </summary>
internal sealed record GradescopeNeeds(double Gigabytes, double Cpus, int Minutes)
{
    // The grader itself took under 100 MB on the examples, and may hold up to 128 MB of a student's files.
    private const int OwnMegabytes = 512;
    private const int OwnMinutes = 5;
    private const int MinutesInStep = 10;

    private static readonly (double Gigabytes, double Cpus)[] Containers = [(1.5, 1), (3, 2), (6, 4)];

    public static GradescopeNeeds Of(Course course)
    {
        var limits = course.Limits;
        var gigabytes = (course.Sandbox.Quota.MemoryMegabytes + OwnMegabytes) / 1024.0;
        var custom = (Gigabytes: Math.Ceiling(gigabytes), Cpus: 4.0);
        var container = Containers.FirstOrDefault(size => size.Gigabytes >= gigabytes, custom);

        var seconds = limits.BuildSeconds + (course.Contract.Entries().Count * limits.EntrySeconds);
        var neededMinutes = (seconds / 60.0) + OwnMinutes;
        var minutes = MinutesInStep * (int)Math.Ceiling(neededMinutes / MinutesInStep);
        return new(container.Gigabytes, container.Cpus, minutes);
    }

    public string Advice() =>
        $"In the autograder's settings, choose at least {Gigabytes} GB of memory ({Cpus} CPU) "
        + $"and a timeout of {Minutes} minutes.\n"
        + "That lets the course's own limits stop a runaway submission. If Gradescope does, it gives a bare 0.";
}
