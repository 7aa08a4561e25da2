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

        // One binary may hold every kernel, and be told by a flag which to run.
        bool HasOtherFlags(string other) =>
            !program.Commands[other].Skip(1).SequenceEqual(program.Commands[entry].Skip(1));
        bool IsSameBinary(string other) =>
            File.ReadAllBytes(program.Binaries[other])
                .AsSpan()
                .SequenceEqual(File.ReadAllBytes(program.Binaries[entry]));
        var chosenByFlag = program.Binaries.Keys.Where(other => HasOtherFlags(other) && IsSameBinary(other)).ToList();
        var reading = new Reading(Source, chosenByFlag.Count > 0 ? own : found);
        if (!Packed.AreEnough(own))
            return reading;
        if (needsMaximum && !Packed.Telling(own).Exists(packed => packed.Chooses))
        {
            return reading with
            {
                Lack =
                    $"The program's {bits}-bit arithmetic has no maximum and no comparison, so it is not the recurrence.",
            };
        }

        var isAsTheScalar =
            scalar is not null
            && !chosenByFlag.Contains(EntryNames.Scalar)
            && Names(own).SequenceEqual(Names(scalar.Where(packed => packed.Bits == bits)));
        return isAsTheScalar
            ? reading with
            {
                Lack = $"The program has just the {bits}-bit arithmetic that the scalar one has.",
            }
            : reading;
    }

    private static IEnumerable<string> Names(IEnumerable<Packed> found) =>
        found.Select(packed => packed.Name).Order(StringComparer.Ordinal);

    /// <summary>Null if the entry has no binary that can be read.</summary>
    private static List<Packed>? Reachable(ProgramSubmission program, string entry)
    {
        if (
            !program.Binaries.TryGetValue(entry, out var path)
            || MachineCode.TryRead(File.ReadAllBytes(path)) is not { } binary
        )
        {
            return null;
        }

        // A script may load a library and call any of its functions.
        List<Reach> reaches = [binary.ReachOfWholeRun(binary.IsLibrary ? binary.Functions : [])];
        foreach (var library in LibrariesNamedBy(binary, program.Code.Readable[0], path))
            reaches.Add(library.ReachOfWholeRun(binary.Imports));
        return Packed.Among(reaches.SelectMany(reach => reach.Instructions.Values));
    }

    // Each build has a folder of its own, directly in the submission's.
    private static IEnumerable<MachineCode> LibrariesNamedBy(MachineCode binary, string allBuilds, string path)
    {
        var build = Path.Combine(
            allBuilds,
            Path.GetRelativePath(RealPath.Of(allBuilds), path).Split(Path.DirectorySeparatorChar)[0]
        );
        return ScratchFolder
            .FilesUnder(build)
            .Where(file =>
                file.Length > 0
                && binary.NeededLibraries.Any(name =>
                    file.Name.StartsWith(Path.GetFileName(name), StringComparison.Ordinal)
                )
            )
            .DistinctBy(file => file.Name)
            .Select(file => MachineCode.TryRead(File.ReadAllBytes(file.FullName)))
            .OfType<MachineCode>();
    }
}
