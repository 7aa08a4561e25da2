using System.Runtime.InteropServices;

namespace Tkf91.Runner.Entries;

/// <summary>Finds and calls the entries of shared libraries.</summary>
internal static unsafe class NativeEntries
{
    /// <param name="arguments">
    /// The library that reports crashes or an empty string, and then for each entry its name, library and symbol.
    /// </param>
    public static IReadOnlyList<FoundEntry> Find(Contract contract, string[] arguments) =>
        [
            .. arguments[1..]
                .Chunk(3)
                .Select(words => Find(contract, words[0], words[1], words[2], crashWatch: arguments[0])),
        ];

    private static FoundEntry Find(Contract contract, string entry, string library, string symbol, string crashWatch)
    {
        try
        {
            return NativeLibrary.TryGetExport(NativeLibrary.Load(library), symbol, out var function)
                ? new(new(entry, true, []), () => Bind(contract, function, crashWatch))
                : new(new(entry, false, []), null);
        }
        catch (Exception error) when (error is DllNotFoundException or BadImageFormatException)
        {
            var reason = error.Message.Trim().Split('\n')[^1].Replace(Path.GetDirectoryName(library) + "/", "");
            return new(new(entry, false, [$"a library that cannot be loaded: {reason}"]), null);
        }
    }

    private static EntryCall Bind(Contract contract, nint address, string crashWatch)
    {
        if (crashWatch != "" && NativeLibrary.TryLoad(crashWatch, out var watch))
            ((delegate* unmanaged<nint, void>)NativeLibrary.GetExport(watch, "watch_crashes"))(address);

        if (PrintStream.IsUnbuffered)
            StopBuffering();

        return new NativeCall(contract, address).Call;
    }

    // A signal would otherwise take the last prints with it.
    private static void StopBuffering()
    {
        const int Unbuffered = 2;
        var process = NativeLibrary.GetMainProgramHandle();
        if (
            NativeLibrary.TryGetExport(process, OperatingSystem.IsLinux() ? "stdout" : "__stdoutp", out var stream)
            && NativeLibrary.TryGetExport(process, "setvbuf", out var setvbuf)
        )
        {
            _ = ((delegate* unmanaged<nint, nint, int, nuint, int>)setvbuf)(*(nint*)stream, 0, Unbuffered, 0);
        }
    }
}
