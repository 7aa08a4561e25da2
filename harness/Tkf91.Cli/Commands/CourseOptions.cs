using System.CommandLine;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;

namespace Tkf91.Cli.Commands;

/// <summary>What the commands that run submissions share.</summary>
internal sealed class CourseOptions
{
    public Option<string> File { get; } = new("--course") { Description = "A course file: points, tolerances and limits.", HelpName = "file" };

    public Option<bool> NoTiming { get; } = new("--no-timing") { Description = "Judge correctness only. Speed is left out of the total." };

    public static Argument<string> SubmissionPath() => new("path") { Description = "The submission: a folder, an archive or a file.", DefaultValueFactory = _ => "." };

    public static void WarnOfOwnRights(string reason) => Screen.Message($"{reason}, so this code runs with your rights.");

    /// <param name="hidden">The submissions and the reports, which no submission may read.</param>
    /// <param name="uncontained">Called with the reason if containment does not hold in full.</param>
    public (Course Course, ContainmentResult Containment) Load(ParseResult parsed, string?[] hidden, Action<string> uncontained)
    {
        var loaded = CourseFile.Load(parsed.GetValue(File));
        var (containment, sandbox) = ContainmentProbe.Run(loaded.Sandbox with { Hidden = [.. loaded.Sandbox.Hidden, .. hidden.OfType<string>()] });
        if (!containment.Holds)
            uncontained($"submissions cannot be fully contained on this machine (containment {containment.Method})");
        return (loaded with { Sandbox = sandbox }, containment);
    }

    /// <inheritdoc cref="Load"/>
    public Pipeline CreatePipeline(ParseResult parsed, string?[] hidden, Action<string> uncontained)
    {
        var (course, containment) = Load(parsed, hidden, uncontained);
        return new(course, containment, !parsed.GetValue(NoTiming), Screen.Status);
    }
}
