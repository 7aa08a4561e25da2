using System.CommandLine;
using Tkf91.Assignments;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Build;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Suites;

namespace Tkf91.Cli.Commands;

/// <summary>What a command does where submissions cannot be contained.</summary>
internal enum Trust
{
    /// <summary>It refuses, unless it is told to go on.</summary>
    None,

    /// <summary>It warns, since the code is the user's own.</summary>
    OwnCode,

    /// <summary>It need not care.</summary>
    RunsNothing,
}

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

        if (System.IO.File.Exists(CourseFile.FileName))
        {
            if (submission is null || !IsCurrentFolderIn(submission))
            {
                Screen.Message($"using {CourseFile.FileName}");
                return CourseFile.FileName;
            }

            Screen.Message($"{CourseFile.FileName} is part of the submission, so it is used only with --course.");
        }

        var carried = Path.Combine(AppContext.BaseDirectory, CourseFile.FileName);
        return System.IO.File.Exists(carried) ? carried : null;
    }

    /// <summary>Loads a course, and finds out how well submissions can be contained.</summary>
    /// <param name="hidden">The submissions and the reports, which no submission may read.</param>
    /// <param name="beforeProbe">Is given the course as it will be if containment holds, to start early on it.</param>
    public (Course Course, Provenance Provenance) Load(
        ParseResult parsed,
        string? path,
        string?[] hidden,
        Trust trust,
        Action<Course>? beforeProbe = null
    )
    {
        WatchdogLink.StartEarly();
        var loaded = CourseFile.Load(path, AllAssignments.Catalog);
        Builder.RequireSound(loaded);

        var wanted = loaded.Sandbox with { Hidden = [.. loaded.Sandbox.Hidden, .. hidden.OfType<string>()] };
        var probing = Task.Run(() => ContainmentProbe.Run(wanted));
        beforeProbe?.Invoke(loaded with { Sandbox = wanted });
        var suiteHash = new SuiteFiles(loaded.Assignment).Hash(loaded.Suite);
        var (containment, sandbox) = probing.GetAwaiter().GetResult();
        if (!containment.Holds && trust != Trust.RunsNothing)
            WarnOrRefuse(containment, mayRun: trust == Trust.OwnCode || parsed.GetValue(Uncontained));

        return (loaded with { Sandbox = sandbox }, Provenance.Here(suiteHash, containment));
    }

    private static bool IsCurrentFolderIn(string folder)
    {
        if (!Directory.Exists(folder))
            return false;

        var way = Path.GetRelativePath(folder, ".");
        return !way.StartsWith("..", StringComparison.Ordinal) && !Path.IsPathRooted(way);
    }

    private static void WarnOrRefuse(ContainmentResult containment, bool mayRun)
    {
        var reason = $"submissions cannot be fully contained on this machine (containment {containment.Method})";
        if (!mayRun)
        {
            throw new InputException(
                $"{reason}. Grade on another machine, or pass --uncontained to run them with your rights. "
                    + "See tkf91 doctor."
            );
        }

        Screen.Message($"{reason}, so they run with your rights.");
    }
}
