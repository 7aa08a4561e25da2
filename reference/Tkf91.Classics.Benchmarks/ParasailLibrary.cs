using System.Runtime.InteropServices;
using System.Text;

namespace Tkf91.Classics.Benchmarks;

/// <summary>parasail's 32-bit scan, in the widest vectors that it finds, with its traceback.</summary>
internal static partial class ParasailLibrary
{
    public const string File = "libparasail.so.8";

    public static int Align(
        string first,
        string second,
        bool isLocal,
        (int Match, int Mismatch) scores,
        (int Open, int Extend) gaps
    )
    {
        var (a, b) = (Encoding.ASCII.GetBytes(first), Encoding.ASCII.GetBytes(second));
        var matrix = CreateMatrix("ACGT\0"u8, scores.Match, scores.Mismatch);

        // Its opening cost includes the first dash.
        var result = isLocal
            ? Local(a, a.Length, b, b.Length, gaps.Open + gaps.Extend, gaps.Extend, matrix)
            : Global(a, a.Length, b, b.Length, gaps.Open + gaps.Extend, gaps.Extend, matrix);
        var score = Score(result);
        FreePath(Path(result, a, a.Length, b, b.Length, matrix));
        FreeResult(result);
        FreeMatrix(matrix);
        return score;
    }

    [LibraryImport(File, EntryPoint = "parasail_matrix_create")]
    private static partial nint CreateMatrix(ReadOnlySpan<byte> alphabet, int match, int mismatch);

    [LibraryImport(File, EntryPoint = "parasail_nw_trace_scan_32")]
    private static partial nint Global(byte[] a, int lengthA, byte[] b, int lengthB, int open, int extend, nint matrix);

    [LibraryImport(File, EntryPoint = "parasail_sw_trace_scan_32")]
    private static partial nint Local(byte[] a, int lengthA, byte[] b, int lengthB, int open, int extend, nint matrix);

    [LibraryImport(File, EntryPoint = "parasail_result_get_score")]
    private static partial int Score(nint result);

    [LibraryImport(File, EntryPoint = "parasail_result_get_cigar")]
    private static partial nint Path(nint result, byte[] a, int lengthA, byte[] b, int lengthB, nint matrix);

    [LibraryImport(File, EntryPoint = "parasail_cigar_free")]
    private static partial void FreePath(nint path);

    [LibraryImport(File, EntryPoint = "parasail_result_free")]
    private static partial void FreeResult(nint result);

    [LibraryImport(File, EntryPoint = "parasail_matrix_free")]
    private static partial void FreeMatrix(nint matrix);
}
