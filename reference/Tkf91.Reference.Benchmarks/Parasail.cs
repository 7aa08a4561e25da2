using System.Runtime.InteropServices;

namespace Tkf91.Reference.Benchmarks;

/// <summary>
/// The peer: parasail's global alignment with traceback in 32-bit lanes. Its scores are the contest's
/// weights in hundredths, shifted so that a match is 0, which makes it solve nearly the same problem.
/// </summary>
internal static partial class Parasail
{
    private const string Library = "libparasail.so";
    private const int Match = 0,
        Mismatch = -337,
        Gap = 260;
    private const int TrimThreshold = -1,
        MmapThreshold = -3;

    private static readonly Lazy<nint> Matrix = new(() =>
    {
        // parasail allocates its traceback anew in each call. Fresh pages would time the kernel, not parasail.
        _ = mallopt(TrimThreshold, int.MaxValue);
        _ = mallopt(MmapThreshold, 32 << 20);
        return parasail_matrix_create("ACGT", Match, Mismatch);
    });

    public static bool IsInstalled { get; } = NativeLibrary.TryLoad(Library, out _);

    public static void Align(byte[] a, byte[] b)
    {
        var result = parasail_nw_trace_scan_32(a, a.Length, b, b.Length, Gap, Gap, Matrix.Value);
        parasail_cigar_free(parasail_result_get_cigar(result, a, a.Length, b, b.Length, Matrix.Value));
        parasail_result_free(result);
    }

    [LibraryImport("libc")]
    private static partial int mallopt(int parameter, int value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint parasail_matrix_create(string alphabet, int match, int mismatch);

    [LibraryImport(Library)]
    private static partial nint parasail_nw_trace_scan_32(
        byte[] a,
        int n,
        byte[] b,
        int m,
        int open,
        int extend,
        nint matrix
    );

    [LibraryImport(Library)]
    private static partial nint parasail_result_get_cigar(nint result, byte[] a, int n, byte[] b, int m, nint matrix);

    [LibraryImport(Library)]
    private static partial void parasail_cigar_free(nint cigar);

    [LibraryImport(Library)]
    private static partial void parasail_result_free(nint result);
}
