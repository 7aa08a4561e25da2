using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using Tkf91.Grader.Hosting;
using Tkf91.Runner;
using Tkf91.Runner.Containment;

namespace Tkf91.Grader.Profiling.Meter;

/// <summary>An entry in a process of its own, confined as ever, with the meter loaded into it.</summary>
internal sealed class MeteredSession : IDisposable
{
    // No file that is handed in has a hidden name.
    public const string LibraryName = ".meter.so";
    private const string TallyName = ".tally";

    private readonly Dictionary<string, string> variables = [];

    // Held open from before the start, since a submission could put a link in the file's place.
    private SafeFileHandle? tally;

    public MeteredSession(HostedCode code, string entry) =>
        Runner = code.Open(entry, variables: variables, beforeStart: LayOut);

    public static bool IsSupported =>
        OperatingSystem.IsLinux() && RuntimeInformation.ProcessArchitecture == Architecture.X64;

    public RunnerSession Runner { get; }

    public Tally Read()
    {
        var content = new byte[Tally.Size];
        RandomAccess.Read(tally!, content, fileOffset: 0);
        return new(content);
    }

    public void SwitchTo(FloatMode mode)
    {
        Write(mode);
        Runner.Child?.Group.SignalEachThread(Libc.SigTrap);
    }

    public void Dispose()
    {
        Runner.Dispose();
        tally?.Dispose();
    }

    private void LayOut(string folder)
    {
        var tallyFile = Path.Combine(folder, TallyName);
        tally?.Dispose();
        tally = File.OpenHandle(tallyFile, FileMode.Create, FileAccess.ReadWrite, FileShare.ReadWrite);
        RandomAccess.SetLength(tally, Tally.Size);
        Write(FloatMode.Trapping);

        var library = Path.Combine(folder, LibraryName);
        File.WriteAllBytes(library, MeterCode.Library(tallyFile));

        // The loader would split a path at either character.
        variables["LD_PRELOAD"] = library.AsSpan().ContainsAny(' ', ':') ? $"./{LibraryName}" : library;
        variables[AllocationLog.FileVariable] = tallyFile;
    }

    private void Write(FloatMode mode)
    {
        RandomAccess.Write(tally!, BitConverter.GetBytes(mode.ClearedBits), Tally.ClearedBitsAt);
        RandomAccess.Write(tally!, BitConverter.GetBytes(mode.SetBits), Tally.SetBitsAt);
    }
}
