using Tkf91.Grader.Build.Programs;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Hosting;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Grader.Build;

/// <summary>Builds a program in any language for each entry, as the submission.toml says.</summary>
internal sealed class ProgramBuild
{
    public const string Manifest = "submission.toml";

    private static readonly Finding NoFlushNote = Finding.Note(
        "started-for-each-case",
        "The program printed no answer until its input had ended, so it is started anew for each case, which is slow. "
            + "Read one line at a time, and flush the output after each answer."
    );

    private readonly List<SubmittedFile> files;
    private readonly ScratchFolder scratch;
    private readonly Course course;
    private readonly Dictionary<string, string[]> runnerArguments = [];
    private readonly Dictionary<string, ProgramDialect> dialects = [];
    private readonly Dictionary<string, string> binaries = [];
    private readonly HashSet<string> withoutFlush = [];
    private readonly Dictionary<string, SubmissionException> failures = [];
    private readonly HostedCode code;

    private ProgramBuild(List<SubmittedFile> files, ScratchFolder scratch, Course course)
    {
        this.files = files;
        this.scratch = scratch;
        this.course = course;
        code = new(entry => runnerArguments[entry], [scratch.Path], course) { Dialects = dialects };
    }

    /// <exception cref="SubmissionException">No entry builds.</exception>
    public static ProgramSubmission Build(
        SubmittedFile manifest,
        IReadOnlyList<SubmittedFile> files,
        ScratchFolder folder,
        Course course
    )
    {
        var entries = ProgramManifest.Read(manifest, course.Assignment);
        var beside = files
            .Where(file => file.Path.StartsWith(manifest.Folder, StringComparison.Ordinal))
            .Select(file => file with { Path = file.Path[manifest.Folder.Length..] })
            .Where(file => file.Path.Length > 0);
        return new ProgramBuild([.. beside], folder, course).BuildAll(entries);
    }

    private static string[] InShell(string command) =>
        OperatingSystem.IsWindows()
            ? [Path.Combine(Environment.SystemDirectory, "cmd.exe"), "/c", command]
            : ["/bin/sh", "-c", command];

    private ProgramSubmission BuildAll(IReadOnlyList<ProgramSettings> entries)
    {
        // An entry that this CPU cannot run is skipped, and its build may well try to run it.
        var runnable = entries.Where(entry => InstructionSets.ClaimedBy(entry.Entry).IsOnThisCpu());
        foreach (var sharing in runnable.GroupBy(entry => entry.Build))
            BuildTogether([.. sharing]);

        var built = entries.Where(entry => !failures.ContainsKey(entry.Entry)).ToList();
        if (built.Count == 0)
            throw failures[entries[0].Entry];

        return new(code, built.ToDictionary(entry => entry.Entry, entry => entry.Command))
        {
            Binaries = binaries,
            Failures = failures,
            StartsAnew = runnerArguments.Values.Any(arguments => arguments[0] != Roles.LineLoop),
            Notes = withoutFlush.Count > 0 ? [NoFlushNote] : [],
            WhyNoWarnings = "a program is built by its own command",
        };
    }

    // Each build has its own copy of the files, since two may write the same names.
    private void BuildTogether(List<ProgramSettings> entries)
    {
        var folder = scratch.Combine(entries[0].Entry);
        ProgramFiles.Write(files, entries, folder, course.Sandbox);
        try
        {
            var log = entries[0].Build.Length > 0 ? RunBuild(entries[0].Build, folder) : null;
            foreach (var entry in entries)
                Prepare(entry, folder, log);
        }
        catch (SubmissionException failure)
        {
            foreach (var entry in entries)
                failures[entry.Entry] = failure;
        }
    }

    private string RunBuild(string build, string folder)
    {
        // Windows finds a script in the current folder without "./".
        var searchPath = string.Join(Path.PathSeparator, course.Sandbox.SearchPath().Append(folder));
        var launch = new Launch(InShell(build), folder)
        {
            Environment = new Dictionary<string, string> { ["PATH"] = searchPath },
        };
        var (exitCode, fullLog) = BuildStep.Run(launch, course);
        var log = fullLog.Replace($"{folder}/", "");
        if (exitCode != 0)
        {
            MissingTool.ThrowIfShownBy(log, exitCode, folder, course.Sandbox);
            RequireFileModes();
            throw new SubmissionException("build-failed", $"The build command exited with code {exitCode}.", log);
        }

        ProgramFiles.MakeRunnable(folder);
        return log;
    }

    // Without them a linker's output cannot be run, and a build can fail over that in any words.
    private void RequireFileModes()
    {
        if (course.Sandbox.HasFileModes)
            return;

        throw new HarnessException(
            "the build failed, perhaps because chmod does nothing in this machine's sandbox. "
                + "Grade it on a machine where tkf91 doctor does not say \"without file modes\"."
        );
    }

    /// <param name="log">Null if there was no build.</param>
    private void Prepare(ProgramSettings entry, string folder, string? log)
    {
        if (ProgramSearch.Locate(entry.Command[0], folder, course.Sandbox) is not { } program)
        {
            failures[entry.Entry] = ProgramSearch.NotFound(entry.Command[0], folder, log, course.Sandbox);
            return;
        }

        if (ProgramBinary.Find(entry.Command, folder) is { } binary)
            binaries[entry.Entry] = binary;

        string[] command = [program, .. entry.Command.Skip(1)];

        if (entry.Reader is null)
        {
            var outcome = StartLines(entry.Entry, command, folder);
            RequireInterpreters(outcome, folder);
            return;
        }

        runnerArguments[entry.Entry] = [Roles.Command, folder];
        dialects[entry.Entry] = new FlagsDialect(command, course.Assignment.ProgramFlags!, entry.Reader);
        if (ProgramBinary.Direct(entry.Command, folder) is null)
            RequireInterpreters(TryFirstCase(entry.Entry), folder);
    }

    /// <summary>
    /// Keeps the program running if it answers each line at once. Gives what it made of the first case.
    /// </summary>
    private Outcome StartLines(string entry, string[] command, string folder)
    {
        var dialect = new JsonLineDialect(course.Assignment);
        dialects[entry] = dialect;
        runnerArguments[entry] = [Roles.LineLoop, folder, dialect.Mark, .. command];
        var outcome = TryFirstCase(entry);
        if (outcome is not Fault fault || fault.Verdict != Verdict.WallTimeout)
            return outcome;

        // It waits, and so may hold its answer in a buffer, or read all its input before it starts.
        runnerArguments[entry] = course.Assignment.Series is null
            ? [Roles.LinePerProcess, folder, .. command]
            : [Roles.BatchPerProcess, folder, dialect.Mark, .. command];
        outcome = TryFirstCase(entry);
        if (outcome is Answer)
            withoutFlush.Add(entry);

        return outcome;
    }

    private Outcome TryFirstCase(string entry)
    {
        using var session = code.Open(entry);
        return session.Call(course.Suite.Cases.First().Problem);
    }

    // What a script needs shows only when it runs, and would then look like a crash.
    private void RequireInterpreters(Outcome outcome, string folder)
    {
        if (outcome is Fault { Printed: { } printed } fault && fault.Message.Contains($"code {MissingTool.ExitCode}"))
            MissingTool.ThrowIfShownBy(printed, MissingTool.ExitCode, folder, course.Sandbox);
    }
}
