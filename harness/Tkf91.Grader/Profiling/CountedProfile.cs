using Tkf91.Grader.Build;
using Tkf91.Grader.Build.Native;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Profiling.Places;
using Tkf91.Grader.Quality;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Profiling;

/// <summary>The instructions that a C or C++ entry runs on each line, as callgrind counts them.</summary>
internal static class CountedProfile
{
    private const string OutputName = ".callgrind";

    public static Profile Of(NativeSubmission native, EntryResult entry, IReadOnlyList<Problem> problems, Course course)
    {
        using var driver = new ValgrindDriver(native, [entry], course);
        if (driver.Prepare(problems) is { } whyNot)
            return Profile.Missing(whyNot);

        // Named from valgrind's first folder, so that no sign in the folder's own name is taken for a pattern.
        var (ending, _, _) = driver.Run([
            "--tool=callgrind",
            "--vgdb=no",
            "--dump-instr=yes",
            "--compress-strings=no",
            "--compress-pos=no",
            $"--callgrind-out-file={OutputName}",
        ]);
        if (ending is not { Stop: Stop.Exited, ExitCode: 0 })
            return Profile.Missing($"under callgrind it {ending.Describe(course.Limits.Build, driver.Quota)}");

        var output = LeftFile.Text(Path.Combine(driver.Folder, OutputName));
        var library = RealPath.Of(native.Libraries[entry.Name].Path);
        var costs = CallgrindOutput.Read(output, library).ToList();
        if (costs.Count == 0)
            return Profile.Missing("callgrind counted nothing in its library");

        var perCell = costs.Sum(cost => (double)cost.Instructions) / problems.Sum(problem => problem.Cells);
        var basis = $"the {perCell:0.0} instructions that it runs for a cell on {Probe.SizeOf(problems[0])}";
        var sources = new SourceLines(Path.Combine(native.Folder, SourceTree.Root));
        var costliest = costs.OrderByDescending(cost => cost.Instructions).Select(cost => cost.Address);
        var lines = DebugLines.Of(library, costliest, sources, course);
        var profile = Profile.Of(basis, costs.ConvertAll(cost => (PlaceOf(cost, lines), (double)cost.Instructions)));
        return profile with { Places = [.. profile.Places.Select(sources.Shown)] };
    }

    // callgrind itself knows nothing of where a function was inlined.
    private static ProfilePlace PlaceOf(CountedCost cost, Dictionary<ulong, ProfilePlace> lines)
    {
        var place = lines.GetValueOrDefault(cost.Address, cost.Place);
        return cost.Callee is null ? place : place with { Name = $"call of {SourceLines.PlainName(cost.Callee)}" };
    }
}
