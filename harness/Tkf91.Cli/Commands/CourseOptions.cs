using System.CommandLine;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Build;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;

namespace Tkf91.Cli.Commands;

/// <summary>What the commands that need a course share.</summary>
internal sealed class CourseOptions
{
    public Option<string> File { get; } =
        new("--course")
        {
            Description =
                $"A course file: points, tolerances and limits. [default: {CourseFile.FileName}, if it is here]",
            HelpName = "file",
        };

    public Option<bool> NoTiming { get; } =
        new("--no-timing") { Description = "Judge correctness only. Speed is left out of the total." };

    public Option<bool> Uncontained { get; } =
        new("--uncontained") { Description = "Run other people's code even where it cannot be contained." };

    public static Argument<string> SubmissionPath() =>
        new("path") { Description = "The submission: a folder, an archive or a file.", DefaultValueFactory = _ => "." };

    /// <summary>
    /// The course that was named, or else the current folder's, or else the one that this copy of the grader carries.
    /// </summary>
    /// <param name="submission">Its own course file is a student's word, and must not set the rules unasked.</param>
    public string? Find(ParseResult parsed, string? submission = null)
    {
        if (parsed.GetValue(File) is { } named)
            return named;

        var isInside =
            submission is not null
            && Directory.Exists(submission)
            && Path.GetRelativePath(submission, ".") is var way
            && !way.StartsWith("..", StringComparison.Ordinal)
            && !Path.IsPathRooted(way);
        if (System.IO.File.Exists(CourseFile.FileName))
        {
            Screen.Message(
                isInside
                    ? $"{CourseFile.FileName} is part of the submission, so it is used only with --course."
                    : $"using {CourseFile.FileName}"
            );
            if (!isInside)
                return CourseFile.FileName;
        }

        return
            Path.Combine(AppContext.BaseDirectory, CourseFile.FileName) is var carried && System.IO.File.Exists(carried)
            ? carried
            : null;
    }

    /// <summary>Loads a course, and finds out how well submissions can be contained.</summary>
    /// <param name="hidden">The submissions and the reports, which no submission may read.</param>
    /// <param name="isOwnCode">Whether it may run uncontained without being told to.</param>
    public (Course Course, ContainmentResult Containment) Load(
        ParseResult parsed,
        string? path,
        string?[] hidden,
        bool isOwnCode
    )
    {
        var loaded = CourseFile.Load(path);
        Builder.RequireSound(loaded.Programs?.All ?? []);
        var (containment, sandbox) = ContainmentProbe.Run(
            loaded.Sandbox with
            {
                Hidden = [.. loaded.Sandbox.Hidden, .. hidden.OfType<string>()],
            }
        );
        if (!containment.Holds)
        {
            var reason = $"submissions cannot be fully contained on this machine (containment {containment.Method})";
            Screen.Message(
                isOwnCode || parsed.GetValue(Uncontained)
                    ? $"{reason}, so they run with your rights."
                    : throw new InputException(
                        $"{reason}. Grade on another machine, or pass --uncontained to run them with your rights. See tkf91 doctor."
                    )
            );
        }

        return (loaded with { Sandbox = sandbox }, containment);
    }
}
