using Microsoft.Win32.SafeHandles;

namespace Tkf91.Runner;

/// <summary>Tells the grader how many bytes .NET has allocated so far, in the first eight bytes of a file.</summary>
internal sealed class AllocationLog(SafeFileHandle file)
{
    public const string FileVariable = "TKF91_ALLOCATION_FILE";

    /// <summary>Null unless the grader has named a file.</summary>
    public static AllocationLog? Open() =>
        Environment.GetEnvironmentVariable(FileVariable) is { } path
            ? new(File.OpenHandle(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite))
            : null;

    public void Update() =>
        RandomAccess.Write(file, BitConverter.GetBytes(GC.GetTotalAllocatedBytes(precise: true)), fileOffset: 0);
}
