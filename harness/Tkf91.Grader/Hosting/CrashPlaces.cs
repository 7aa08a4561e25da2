using System.Text.RegularExpressions;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Hosting;

/// <summary>Turns the offsets that a crashing library left in its output into functions, files and lines.</summary>
/// <param name="sources">The folder that the library's sources were compiled in, if the grader compiled them.</param>
internal sealed partial class CrashPlaces(string library, string sources, Course course)
{
    private const int FramesShown = 5;
    private const int MostOffsets = 48;
    private const int MostLookUps = 30;

    private readonly Lock gate = new();
    private readonly Dictionary<string, List<string>> framesAt = [];
    private int lookUps;
    private string? overflow;

    /// <summary>What was printed, without the line that holds the offsets.</summary>
    public static string WithoutReport(string printed) => Report().Replace(printed, "");

    public static bool IsStackOverflow(string printed) => LastReport(printed)?.Groups["overflow"].Success == true;

    /// <summary>A line for each of the innermost calls, as for .NET. Empty if they are unknown.</summary>
    public string Describe(string printed)
    {
        if (LastReport(printed) is not { } report)
            return "";

        var offsets = report.Groups["offset"].Captures.Select(offset => offset.Value).Take(MostOffsets).ToList();
        lock (gate)
        {
            // Where the stack runs out differs from case to case, while the mistake is the same.
            if (!report.Groups["overflow"].Success)
                return Frames(offsets);

            overflow ??= Frames(CommonestFirst(offsets));
            return overflow;
        }
    }

    private static Match? LastReport(string printed) => Report().Matches(printed).LastOrDefault();

    private static List<string> CommonestFirst(List<string> offsets) =>
        [.. offsets.CountBy(offset => offset).OrderByDescending(same => same.Value).Select(same => same.Key)];

    private string Frames(List<string> offsets)
    {
        var unknown = offsets.Except(framesAt.Keys).ToList();
        if (unknown.Count > 0 && lookUps < MostLookUps)
            LookUp(unknown);
        return string.Concat(
            offsets.SelectMany(offset => framesAt.GetValueOrDefault(offset, [])).Distinct().Take(FramesShown)
        );
    }

    private void LookUp(List<string> offsets)
    {
        lookUps++;
        foreach (var offset in offsets)
            framesAt[offset] = [];
        if (course.Sandbox.Find("addr2line") is not { } tool)
            return;

        // The library is the student's, so the tool that reads it is confined.
        using var folder = new ScratchFolder();
        string[] command =
        [
            tool,
            "--addresses",
            "--functions",
            "--inlines",
            "--demangle",
            "--exe",
            library,
            .. offsets,
        ];
        var sandbox = course.Sandbox with
        {
            Quota = new(MemoryMegabytes: 1024, Tasks: 64, OutputMegabytes: 1, DiskMegabytes: 1),
        };
        var (_, output, _) = ChildProcess.Run(
            new(command, folder.Path) { Readable = [library] },
            sandbox,
            TimeSpan.FromSeconds(20)
        );
        foreach (var (offset, answer) in offsets.Zip(Address().Split(output).Skip(1)))
            framesAt[offset] = [.. Frame().Matches(answer).Select(Line).OfType<string>()];
    }

    private string? Line(Match frame)
    {
        var path = Path.GetFullPath(frame.Groups["path"].Value, "/");
        var isCompiledHere = Directory.Exists(sources);
        var isOwn = isCompiledHere
            ? path.StartsWith(sources, StringComparison.Ordinal)
            : !path.StartsWith("/usr/", StringComparison.Ordinal);
        if (!isOwn)
            return null;

        var file = isCompiledHere ? path[sources.Length..] : Path.GetFileName(path);
        var function = Decoration()
            .Replace(frame.Groups["function"].Value, "")
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .LastOrDefault("?");
        return $"\n  at {function} in {file}, line {frame.Groups["line"]}";
    }

    [GeneratedRegex(@"\n\[((?<overflow>stack overflow)|crash) at\]( (?<offset>[0-9a-f]{8}))*\n?")]
    private static partial Regex Report();

    [GeneratedRegex("^0x[0-9a-f]+\n", RegexOptions.Multiline)]
    private static partial Regex Address();

    [GeneratedRegex(@"^(?<function>.{1,2000})\n(?<path>[^\n\0]+):(?<line>[1-9][0-9]{0,8})\b", RegexOptions.Multiline)]
    private static partial Regex Frame();

    // All that follows a function's name: template arguments, parameters and the compiler's own suffixes.
    [GeneratedRegex(@"\(anonymous namespace\)::|[<(\[.].*")]
    private static partial Regex Decoration();
}
