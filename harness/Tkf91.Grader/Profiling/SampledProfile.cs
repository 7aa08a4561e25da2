using Tkf91.Grader.Build;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Profiling.Places;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Profiling;

/// <summary>Where a .NET entry or a program is found when it is stopped again and again.</summary>
internal sealed class SampledProfile(BuiltSubmission built, string entry, Course course)
{
    private const int WantedSamples = 1000;
    private const int FewestSamples = 30;

    private static readonly TimeSpan LongestSampling = TimeSpan.FromSeconds(5);

    public Profile Take(List<Workload> kinds)
    {
        var folder = "";
        var variables = new Dictionary<string, string>();
        void AskForJitMap(string workingFolder)
        {
            folder = workingFolder;
            foreach (var (name, value) in JitMap.Variables(folder))
                variables[name] = value;
        }

        var isProgram = built is ProgramSubmission;
        using var session = built.Code.Open(entry, variables: variables, beforeStart: isProgram ? null : AskForJitMap);
        var probing = new Probing(session, course.Limits.For(kinds[0].Next(new()).Steps));

        // The first calls pay for compiling and for fresh memory.
        var first = kinds.Select(probing.Call).ToList();
        var process = session.Child!.Group.Leader;
        void CallEach() => kinds.ForEach(kind => probing.Call(kind));
        var samples = new Sampler(session, isProgram).Take(WantedSamples, LongestSampling, CallEach);
        if (samples.Count < FewestSamples)
            return Profile.Missing("this machine is too busy, or does not tell where a stopped thread stands");

        var basis = $"its time on {first[0].Size}, from {samples.Count:N0} samples";
        if (built is ProgramSubmission program)
            return OfProgram(basis, samples, program.Binaries.GetValueOrDefault(entry));

        session.Finish();
        var methods = JitMap.In(folder, process);
        return Summed(basis, samples, sample => new(methods.MethodAt(sample.Address) ?? LibraryOf(sample)));
    }

    private static Profile Summed(string basis, IReadOnlyList<Sample> samples, Func<Sample, ProfilePlace> placeOf) =>
        Profile.Of(basis, [.. samples.Select(sample => (placeOf(sample), 1.0))]);

    private static string LibraryOf(Sample sample) =>
        sample switch
        {
            _ when sample.IsIn(Libraries.Math) => "the math library (log, exp, pow and the like)",
            _ when sample.IsIn(Libraries.C) => "the C library (allocating, clearing, copying and text)",
            _ when sample.IsIn(Libraries.Runtime) => "the .NET runtime (allocating, collecting and helpers)",
            _ when sample.IsIn("ld-linux") => "the loader (start-up, and the data of each thread)",
            { File: "" } => "code that was compiled at run time",
            _ => SafeText.Shorten(Path.GetFileName(sample.File), SourceLines.LongestName),
        };

    /// <param name="binary">Null if an installed interpreter runs it.</param>
    private Profile OfProgram(string basis, IReadOnlyList<Sample> samples, string? binary)
    {
        if (binary is null)
            return Summed(basis, samples, sample => new(LibraryOf(sample)));

        // What runs is a copy of it.
        bool IsOwn(Sample sample) => Path.GetFileName(sample.File) == Path.GetFileName(binary);
        var sources = new SourceLines(Path.GetDirectoryName(binary)!);
        var lines = DebugLines.Of(binary, samples.Where(IsOwn).Select(sample => sample.AddressInFile), sources, course);
        ProfilePlace PlaceOf(Sample sample) =>
            IsOwn(sample) && lines.TryGetValue(sample.AddressInFile, out var place) ? place : new(LibraryOf(sample));

        var profile = Summed(basis, samples, PlaceOf);
        return profile with { Places = [.. profile.Places.Select(sources.Shown)] };
    }
}
