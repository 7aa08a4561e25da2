using Tkf91.Grader.Build;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Grader.Quality.Vectors;

/// <summary>Decides whether an entry is vector code of the width that its name claims.</summary>
internal static class Vectorization
{
    /// <param name="answered">Inputs that the entry is known to answer.</param>
    public static (VectorEvidence Evidence, Finding? Finding) Examine(
        BuiltSubmission built,
        string entry,
        IReadOnlyList<Problem> answered,
        Course course
    )
    {
        var bits = entry == EntryNames.Avx ? 256 : 128;
        var reading = built switch
        {
            NativeSubmission native => LibraryReading.Of(native, entry, bits),
            ProgramSubmission program => ProgramReading.Of(program, entry, bits, course.Assignment.TakesMaxima),
            _ => JitReading.Of((ManagedSubmission)built, entry, answered, course),
        };
        if (reading.Obstacle is { } obstacle)
        {
            var note = Finding.Note("not-checked", $"Vectorization was not checked: {obstacle}.");
            return (new(VectorStatus.NotChecked, bits, reading.Source, []), note with { Entry = entry });
        }

        var counts = Packed
            .Telling(reading.Found)
            .CountBy(packed => packed)
            .OrderByDescending(same => same.Key.Bits)
            .ThenBy(same => same.Key.Name, StringComparer.Ordinal)
            .Select(same => new PackedCount(same.Key.Name, same.Key.Bits, same.Value));
        var evidence = new VectorEvidence(Status(reading, bits), bits, reading.Source, [.. counts]);
        return (evidence, evidence.Status == VectorStatus.Vectorized ? null : Fault(entry, evidence, reading));
    }

    private static VectorStatus Status(Reading reading, int bits)
    {
        static int Arithmetic(List<Packed> found) => found.Count(packed => !packed.IsComparison);

        var own = reading.Found.FindAll(packed => packed.Bits == bits);
        var wider = reading.Found.FindAll(packed => packed.Bits > bits);

        // Code that picks its kernel at run time shows both widths about equally.
        if (Packed.AreEnough(wider) && Arithmetic(wider) > 2 * Arithmetic(own))
            return VectorStatus.TooWide;

        return reading.Lack is null && Packed.AreEnough(own) ? VectorStatus.Vectorized : VectorStatus.NotVectorized;
    }

    private static Finding Fault(string entry, VectorEvidence evidence, Reading reading)
    {
        Finding Warning(string code, string message) =>
            new(code, entry, message)
            {
                Severity = Severity.Warning,
                Detail = $"Packed arithmetic in its {evidence.Source}: {evidence.Summary()}",
            };

        var bits = evidence.Bits;
        if (evidence.Status == VectorStatus.TooWide)
        {
            var message = $"The entry computes in vectors wider than the {bits} bits of {entry.ToUpperInvariant()}.";
            return Warning("wrong-instruction-set", message);
        }

        var hasNarrower = Packed.AreEnough(reading.Found.Where(packed => packed.Bits < bits));
        var remark = hasNarrower ? ", only narrower" : "";
        var lack = reading.Lack ?? $"The entry reaches no {bits}-bit arithmetic of its own{remark}.";
        return Warning("not-vectorized", lack);
    }
}
