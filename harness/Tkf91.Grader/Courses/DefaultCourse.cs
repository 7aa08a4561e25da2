using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;
using Tkf91.Runner;

namespace Tkf91.Grader.Courses;

/// <summary>The course file that <c>init</c> writes for an assignment. It is also where each default is stated.</summary>
internal static class DefaultCourse
{
    private const string Suites = """
        # A folder from `tkf91 goldens --out DIR --seed N` to use instead of the built-in suite.
        # suite = "suite"

        # A folder from `tkf91 hide`. Students see how many of its cases they pass, and nothing else.
        # hidden-suite = "hidden"
        """;

    private const string Build = """
        [build]
        # The NuGet packages that C# submissions may use, as in ["System.Numerics.Tensors@10.0.0"].
        packages = []
        """;

    private const string Limits = """
        [limits]
        # CPU time for one case: a fixed time, and more for each million cells of its matrix.
        case-seconds = 3
        seconds-per-million-cells = 2
        # For all the cases of one entry.
        entry-seconds = 180
        build-seconds = 120
        # Spent on making the example of one finding smaller. It changes no mark.
        shrink-seconds = 0.4
        # For a submission and all that it starts, in builds as in runs. Threads count as processes.
        memory-megabytes = 2048
        processes = 128
        disk-megabytes = 512
        # Printed in one case.
        output-megabytes = 256
        # Toolchains outside /usr that submissions may use, such as "/opt/julia". Their bin folders join the PATH.
        tool-folders = []
        """;

    public static string Text(Assignment assignment)
    {
        string?[] sections =
        [
            Lines(Heading(assignment)),
            Suites,
            Lines(Points(assignment)),
            Lines(Groups(assignment)),
            Lines(Quality(assignment)),
            Build,
            Lines(Judging(assignment)),
            assignment.Speed is { } speed ? SpeedSection(speed) : null,
            Limits,
        ];
        return string.Join("\n\n", sections.OfType<string>()) + "\n";
    }

    private static string Lines(IEnumerable<string> lines) => string.Join('\n', lines);

    private static IEnumerable<string> Heading(Assignment assignment)
    {
        yield return "# A course for tkf91. These values are the defaults, so a setting that you leave out keeps its value.";
        yield return $"format-version = {CourseFile.FormatVersion}";
        if (assignment.StoredId is { } id)
            yield return $"{CourseFile.AssignmentKey} = \"{id}\"";
    }

    private static IEnumerable<string> Points(Assignment assignment)
    {
        yield return "[points]";
        yield return "# For right answers, by entry. Each is divided among the groups below.";
        foreach (var entry in assignment.Contract.Entries())
            yield return $"{entry} = {(entry == EntryNames.Scalar ? 40 : 15)}";

        yield return "# For code that is free of compiler warnings and, if native, clean under valgrind.";
        yield return "quality = 5";
        if (assignment.Speed is not null)
        {
            yield return "# For the fastest correct entry.";
            yield return "speed = 25";
        }
    }

    private static IEnumerable<string> Groups(Assignment assignment)
    {
        yield return "[groups]";
        yield return "# Shares of an entry's points. A group's share is earned when all its cases pass.";
        foreach (var group in assignment.Groups)
            yield return $"{group.Name} = {group.Share}";

        if (assignment.Overall is { } overall)
        {
            yield return $"# Not a group of cases: the share for {overall.Merit}.";
            yield return $"{overall.Name} = {overall.Share}";
        }

        var twin = HiddenSuite.Prefix + assignment.Groups[0].Name;
        yield return $"# With a hidden suite, each group has a twin with the same share. Set another as in: {twin} = 5";
        yield return "# The share of your own hidden sequences, if there are any.";
        yield return $"{HiddenSuite.Prefix}{HiddenSuite.OwnGroup} = 10";
    }

    private static IEnumerable<string> Quality(Assignment assignment)
    {
        yield return """
            [quality]
            # Which checks count. The first two divide the points for quality.
            warnings = true
            memory = true
            """;
        if (assignment.Contract.HasVectorEntries)
        {
            yield return "# Whether the sse3 and avx entries must be vector code of their width to earn points.";
            yield return "vectorization = true";
        }

        yield return """
            # The grader finds warnings only in code that it compiles itself. For a DLL, a shared library or a program,
            # false leaves those points out of the maximum, and true counts them as lost.
            require-sources = false
            """;
    }

    private static string SpeedSection(Speed speed) =>
        $"""
            [speed]
            # Points rise with the logarithm of the speed-up over the textbook baseline, from none to all.
            no-points-at = 0.5
            full-points-at = {speed.FullPointsAt}
            # The most time spent measuring one submission. It ends sooner once the points are settled.
            budget-seconds = 12
            """;

    private static IEnumerable<string> Judging(Assignment assignment)
    {
        yield return "[judging]";
        if (assignment.Rules is { } rules)
            yield return rules.Defaults;

        var minor = assignment.Groups.Where(group => group.IsMinor).Select(group => $"\"{group.Name}\"");
        yield return "# An entry that fails only these groups loses their shares, "
            + "but is still timed and earns points for quality.";
        yield return $"minor-groups = [{string.Join(", ", minor)}]";
    }
}
