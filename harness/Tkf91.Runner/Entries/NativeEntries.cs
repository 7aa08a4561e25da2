using System.Runtime.InteropServices;

namespace Tkf91.Runner.Entries;

/// <summary>Finds and calls the entries of shared libraries.</summary>
internal static unsafe class NativeEntries
{
    /// <param name="arguments">
    /// The library that reports crashes or an empty string, and then for each entry its name, library and symbol.
    /// </param>
    public static IReadOnlyList<FoundEntry> Find(Contract contract, string[] arguments)
    {
        var crashWatch = arguments[0];
        var triples = arguments[1..].Chunk(3);
        return [.. triples.Select(words => Find(contract, words[0], words[1], words[2], crashWatch))];
    }

    private static FoundEntry Find(Contract contract, string entry, string library, string symbol, string crashWatch)
    {
        try
        {
            var handle = NativeLibrary.Load(library);
            if (!NativeLibrary.TryGetExport(handle, symbol, out var function))
                return new(new(entry, Callable: false, []), Bind: null);

            return new(new(entry, Callable: true, []), () => Bind(contract, function, crashWatch));
        }
        catch (Exception error) when (error is DllNotFoundException or BadImageFormatException)
        {
            var reason = error.Message.Trim().Split('\n')[^1].Replace(Path.GetDirectoryName(library) + "/", "");
            return new(new(entry, Callable: false, [$"a library that cannot be loaded: {reason}"]), Bind: null);
        }
    }

    private static EntryCall Bind(Contract contract, nint address, string crashWatch)
    {
        if (crashWatch != "" && NativeLibrary.TryLoad(crashWatch, out var watch))
        {
            var watchCrashes = (delegate* unmanaged<nint, void>)NativeLibrary.GetExport(watch, "watch_crashes");
            watchCrashes(address);
        }

        if (PrintStream.IsUnbuffered)
            StopBuffering();

        return new NativeCall(contract, address).Call;
    }

    // A signal would otherwise take the last prints with it.
    private static void StopBuffering()
    {
        const int Unbuffered = 2;
        var process = NativeLibrary.GetMainProgramHandle();
        if (!NativeLibrary.TryGetExport(process, OperatingSystem.IsLinux() ? "stdout" : "__stdoutp", out var stream))
            return;
        if (!NativeLibrary.TryGetExport(process, "setvbuf", out var address))
            return;

        var setvbuf = (delegate* unmanaged<nint, nint, int, nuint, int>)address;
        _ = setvbuf(*(nint*)stream, 0, Unbuffered, 0);
    }
}
