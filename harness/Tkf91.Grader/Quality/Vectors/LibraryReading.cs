using Tkf91.Grader.Build;
using Tkf91.Grader.Build.Binaries;
using Tkf91.Runner;

namespace Tkf91.Grader.Quality.Vectors;

/// <summary>The packed instructions that can be reached from an entry in a shared library.</summary>
internal static class LibraryReading
{
    public const string Source = "machine code";

    public static Reading Of(NativeSubmission native, string entry, int bits)
    {
        var image = native.Libraries[entry].Image;
        if (image?.Reach(native.Libraries[entry].Symbol) is not { } reach)
            return new(Source, []) { Obstacle = "the library is not an x86-64 ELF file with section headers" };

        // In a prebuilt library the compiler may have vectorized the scalar entry, and calling that is not the
        // student's vector code.
        var scalarName = native.Libraries.GetValueOrDefault(EntryNames.Scalar)?.Symbol ?? "";
        var callsScalar =
            native.IsPrebuilt && image.AddressOf(scalarName) is { } scalar && reach.Instructions.ContainsKey(scalar);
        var borrowed = callsScalar ? image.Reach(scalarName)!.Instructions : null;
        var own = reach.Instructions.Values.Where(instruction => borrowed?.ContainsKey(instruction.IP) != true);
        var found = Packed.Among(own);

        var hasEnough = Packed.AreEnough(found.Where(packed => packed.Bits >= bits));
        var mayLieElsewhere = !reach.IsComplete && !callsScalar && !hasEnough;
        if (mayLieElsewhere && HasVectorsBehindPointers(image, bits))
            return new(Source, []) { Obstacle = "the entry calls through a pointer that is set at run time" };

        return new(Source, found);
    }

    private static bool HasVectorsBehindPointers(MachineCode image, int bits) =>
        Packed.Among(image.ReachThroughData().Instructions.Values).Exists(packed => packed.Bits == bits);
}
