using System.Globalization;
using System.Text.RegularExpressions;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Profiling.Places;

/// <summary>Names addresses in a library or a program by function, and by line if it was built with -g.</summary>
internal static partial class DebugLines
{
    private const int MostAddresses = 600;

    /// <summary>Empty without addr2line.</summary>
    /// <param name="addresses">As the file has them, the costliest first.</param>
    public static Dictionary<ulong, ProfilePlace> Of(
        string binary,
        IEnumerable<ulong> addresses,
        SourceLines sources,
        Course course
    )
    {
        var asked = addresses.Distinct().Take(MostAddresses).ToList();
        if (asked.Count == 0 || course.Sandbox.Find("addr2line") is not { } tool)
            return [];

        // The file is the student's, so the tool that reads it is confined.
        using var folder = new ScratchFolder();
        string[] options = ["--addresses", "--functions", "--inlines", "--demangle", "--exe", binary];
        string[] command = [tool, .. options, .. asked.Select(address => $"{address:x}")];
        var launch = new Launch(command, folder.Path) { Readable = [binary] };
        var (_, output, _) = ChildProcess.Run(launch, course.Sandbox, course.Limits.Build);

        var places = new Dictionary<ulong, ProfilePlace>();
        foreach (var answer in Answer().Matches(output).AsEnumerable())
        {
            // What was inlined from a system's header, as std::max is, counts for the line that uses it.
            var frames = FramesOf(answer);
            var place = frames.Find(sources.IsOwn) ?? frames[0];
            if (place.Name != "??")
                places[Convert.ToUInt64(answer.Groups["address"].Value, 16)] = place;
        }

        return places;
    }

    /// <summary>From the innermost out.</summary>
    private static List<ProfilePlace> FramesOf(Match answer)
    {
        IEnumerable<string> All(string group) => answer.Groups[group].Captures.Select(capture => capture.Value);
        static int Number(string line) => line == "?" ? 0 : int.Parse(line, CultureInfo.InvariantCulture);

        var frames = All("function").Zip(All("path"), All("line"));
        return [.. frames.Select(frame => SourceLines.Place(frame.First, frame.Second, Number(frame.Third)))];
    }

    [GeneratedRegex(
        @"^0x(?<address>[0-9a-f]{1,16})\n((?!0x)(?<function>.+)\n(?<path>[^\n\0]*):(?<line>[0-9]{1,9}|\?).*\n)+",
        RegexOptions.Multiline
    )]
    private static partial Regex Answer();
}
