using Tkf91.Grader.Build;
using Tkf91.Grader.Build.Binaries;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Runner;

namespace Tkf91.Grader.Quality.Vectors;

/// <summary>
/// The packed instructions that a program's binary can reach. Its own compiler may have vectorized some loops, so it
/// must show more than a library must: something that its scalar program lacks, and a maximum if the task has one.
/// </summary>
internal static class ProgramReading
{
    private const string Source = "binary";

    public static Reading Of(ProgramSubmission program, string entry, int bits, bool needsMaximum)
    {
        if (!OperatingSystem.IsLinux() && program.Binaries.ContainsKey(entry))
            return new(Source, []) { Obstacle = "the grader reads only Linux binaries" };
        if (Reachable(program, entry) is not { } found)
        {
            return new(VectorEvidence.NoBinary, [])
            {
                Lack = "The command runs no x86-64 binary of the submission, so nothing shows that it is vector code.",
            };
        }

        var scalar = Reachable(program, EntryNames.Scalar);
        var own = found.FindAll(packed => packed.Bits == bits);

        var chosenByFlag = SharingBinary(program, entry);
        var reading = new Reading(Source, chosenByFlag.Count > 0 ? own : found);
        if (!Packed.AreEnough(own))
            return reading;
        if (needsMaximum && !Packed.Telling(own).Exists(packed => packed.Chooses))
        {
            var lack =
                $"The program's {bits}-bit arithmetic has no maximum and no comparison, "
                + "so it is not the recurrence.";
            return reading with { Lack = lack };
        }

        var isAsTheScalar =
            scalar is not null
            && !chosenByFlag.Contains(EntryNames.Scalar)
            && Names(own).SequenceEqual(Names(scalar.Where(packed => packed.Bits == bits)));
        if (isAsTheScalar)
            return reading with { Lack = $"The program has just the {bits}-bit arithmetic that the scalar one has." };

        return reading;
    }

    /// <summary>The entries that run the same binary with other flags, which tell it what kernel to use.</summary>
    private static List<string> SharingBinary(ProgramSubmission program, string entry)
    {
        IEnumerable<string> FlagsOf(string name) => program.Commands[name].Skip(1);
        ReadOnlySpan<byte> BinaryOf(string name) => File.ReadAllBytes(program.Binaries[name]);

        var withOtherFlags = program.Binaries.Keys.Where(other => !FlagsOf(other).SequenceEqual(FlagsOf(entry)));
        return [.. withOtherFlags.Where(other => BinaryOf(other).SequenceEqual(BinaryOf(entry)))];
    }

    private static IEnumerable<string> Names(IEnumerable<Packed> found) =>
        found.Select(packed => packed.Name).Order(StringComparer.Ordinal);

    /// <summary>Null if the entry has no binary that can be read.</summary>
    private static List<Packed>? Reachable(ProgramSubmission program, string entry)
    {
        if (!program.Binaries.TryGetValue(entry, out var path))
            return null;
        if (MachineCode.TryRead(File.ReadAllBytes(path)) is not { } binary)
            return null;

        // A script may load a library and call any of its functions.
        List<Reach> reaches = [binary.ReachOfWholeRun(binary.IsLibrary ? binary.Functions : [])];
        foreach (var library in LibrariesNamedBy(binary, program.Code.Readable[0], path))
            reaches.Add(library.ReachOfWholeRun(binary.Imports));
        return Packed.Among(reaches.SelectMany(reach => reach.Instructions.Values));
    }

    // Each build has a folder of its own, directly in the submission's.
    private static IEnumerable<MachineCode> LibrariesNamedBy(MachineCode binary, string allBuilds, string path)
    {
        bool IsNeeded(FileInfo file) =>
            binary.NeededLibraries.Any(name => file.Name.StartsWith(Path.GetFileName(name), StringComparison.Ordinal));

        var build = Path.GetRelativePath(RealPath.Of(allBuilds), path).Split(Path.DirectorySeparatorChar)[0];
        return ScratchFolder
            .FilesUnder(Path.Combine(allBuilds, build))
            .Where(file => file.Length > 0 && IsNeeded(file))
            .DistinctBy(file => file.Name)
            .Select(file => MachineCode.TryRead(File.ReadAllBytes(file.FullName)))
            .OfType<MachineCode>();
    }
}
