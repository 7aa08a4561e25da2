using System.Text;
using System.Text.RegularExpressions;
using Bogus;
using Tkf91.Grader.Build;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Hosting;
using Tkf91.Grader.Seam;
using Tkf91.Runner;
using Tkf91.Runner.Entries;

namespace Tkf91.Grader.Quality.Vectors;

/// <summary>
/// The packed instructions in the JIT's listing. It compiles a method at its first call, so it lists just what the
/// entry runs.
/// </summary>
internal static partial class JitReading
{
    private const string Source = "JIT output";

    // No file that is handed in has a hidden name.
    private const string ListingName = ".jit";
    private const int MostBytes = 64 << 20;
    private const int LongestInput = 1000;

    public static Reading Of(ManagedSubmission managed, string entry, IReadOnlyList<Problem> answered, Course course)
    {
        // The listing is written inside the submission's process, so it proves nothing that the assembly rules out.
        if (!managed.AssemblyFiles.Any(Assemblies.MentionsVectors))
            return new(Source, []);

        // A process that dies takes the listing with it, so an entry that fails the workloads shows what it can answer.
        var random = new Randomizer(GroupRecipe.DefaultSeed);
        var speed = course.Assignment.Speed;
        var shorter = speed?.Workloads.Where(workload => workload.Length <= LongestInput) ?? [];
        Problem[] workloads = [.. shorter.Select(workload => workload.Next(random))];
        var largestAnswered = answered
            .Where(problem => problem.Cells <= LongestInput * LongestInput)
            .DefaultIfEmpty(answered[0])
            .MaxBy(problem => problem.Cells)!;
        var listing = Listing(managed.Code, entry, workloads, course);
        listing ??= Listing(managed.Code, entry, [largestAnswered], course);
        if (listing is not null)
            return new(Source, PackedIn(listing));

        // Only our own code can show whether this runtime writes listings at all.
        var baseline = speed is null ? null : HostedCode.ForOwn(speed.Baseline, course);
        if (baseline is not null && Listing(baseline, EntryNames.Scalar, [answered[0]], course) is null)
            return new(Source, []) { Obstacle = "this .NET runtime writes no JIT listing" };

        const string Lack =
            "The entry ended its process or emptied the JIT's listing, so none of its instructions could be seen.";
        return new(Source, []) { Lack = Lack };
    }

    /// <summary>Null if every call failed, or nothing was listed.</summary>
    private static string? Listing(HostedCode code, string entry, Problem[] problems, Course course)
    {
        FileStream? file = null;
        void HoldOpen(string folder)
        {
            var path = Path.Combine(folder, ListingName);
            file = new(path, FileMode.Create, FileAccess.ReadWrite, FileShare.ReadWrite | FileShare.Delete);
        }

        var variables = new Dictionary<string, string>
        {
            ["DOTNET_JitDisasm"] = "*",
            [EntryHost.JitListingVariable] = ListingName,
        };
        using var session = code.Open(entry, variables: variables, beforeStart: HoldOpen);
        try
        {
            var (outcomes, _) = session.Call(problems, course.Limits.For(problems.Sum(problem => problem.Cells)));
            session.Finish();
            if (outcomes.All(outcome => outcome is Fault))
                return null;

            var bytes = file!.ReadUpTo(MostBytes);
            return bytes is [_, ..] ? Encoding.UTF8.GetString(bytes) : null;
        }
        finally
        {
            file?.Dispose();
        }
    }

    private static List<Packed> PackedIn(string listing)
    {
        var methods = listing.Split("; Assembly listing for method ");
        var lines = methods
            .Where(method => !FrameworkMethod().IsMatch(method))
            .SelectMany(method => Instruction().Matches(method));
        return [.. lines.Select(PackedOf).OfType<Packed>()];
    }

    private static Packed? PackedOf(Match line)
    {
        var bits = line.Groups["width"].Value switch
        {
            "x" => 128,
            "y" => 256,
            _ => 512,
        };
        return Packed.Of(line.Groups["name"].Value, bits);
    }

    // With AVX-512, a comparison writes to a mask register.
    [GeneratedRegex(@"^ +(?<name>\w+) +(k\d( ?\{k\d\})?, )?(?<width>[xyz])mm\d", RegexOptions.Multiline)]
    private static partial Regex Instruction();

    [GeneratedRegex(@"\A(System\.|Tkf91\.Runner\.|\(dynamicClass\):InvokeStub_)")]
    private static partial Regex FrameworkMethod();
}
