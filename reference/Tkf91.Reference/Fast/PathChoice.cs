using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Tkf91.Reference.Fast.Lanes;

namespace Tkf91.Reference.Fast;

/// <summary>Which paths this CPU has, and the kernel behind each.</summary>
internal static class PathChoice
{
    // Float lanes have 24 bits for the weights of all pairs together, which is too coarse beyond this many.
    private const int MaxPairsInFloatLanes = 4096;

    private static readonly ComputePath[] Supported =
    [
        .. new[]
        {
            ComputePath.Avx512,
            ComputePath.Avx2,
            ComputePath.Avx,
            ComputePath.Sse3,
            ComputePath.Scalar,
            ComputePath.Exact,
        }.Where(IsSupported),
    ];

    private static readonly Kernel ScalarKernel = Kernel.For<ScalarLanes, int>();
    private static readonly Kernel Sse3Kernel = Kernel.For<Sse3Lanes, Vector128<int>>();
    private static readonly Kernel AvxKernel = Kernel.For<AvxLanes, Vector256<float>>();
    private static readonly Kernel Avx2Kernel = Kernel.For<Avx2Lanes, Vector256<int>>();
    private static readonly Kernel Avx512Kernel = Kernel.For<Avx512Lanes, Vector512<int>>();

    public static IReadOnlyList<ComputePath> Available { get; } = Supported.AsReadOnly();

    public static string Name(ComputePath path) => path.ToString().ToLowerInvariant();

    public static ComputePath Resolve(ComputePath path) =>
        path == ComputePath.Auto ? Supported[0]
        : IsSupported(path) ? path
        : throw new PlatformNotSupportedException(
            $"this CPU cannot run the {Name(path)} path; use auto, or one of {string.Join(", ", Supported.Select(Name))}."
        );

    public static Kernel KernelFor(ComputePath path, int maxPairs) =>
        path switch
        {
            ComputePath.Avx512 => Avx512Kernel,
            ComputePath.Avx2 => Avx2Kernel,
            ComputePath.Avx when maxPairs <= MaxPairsInFloatLanes => AvxKernel,
            ComputePath.Avx or ComputePath.Sse3 => Sse3Kernel,
            _ => ScalarKernel,
        };

    private static bool IsSupported(ComputePath path) =>
        path switch
        {
            ComputePath.Avx512 => Avx512F.IsSupported,
            ComputePath.Avx2 => Avx2.IsSupported,
            ComputePath.Avx => Avx.IsSupported,
            ComputePath.Sse3 => Sse3.IsSupported,
            _ => path is ComputePath.Scalar or ComputePath.Exact,
        };
}
