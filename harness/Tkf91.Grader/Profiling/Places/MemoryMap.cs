using System.Globalization;

namespace Tkf91.Grader.Profiling.Places;

/// <summary>Where a thread was found running.</summary>
/// <param name="File">The library or program at that address. Empty for code that was compiled at run time.</param>
/// <param name="Offset">From where that file starts in memory.</param>
internal sealed record Sample(ulong Address, string File, ulong Offset)
{
    /// <summary>Linux puts a file that can be moved far above 4 GB, and any other where the file says.</summary>
    public ulong AddressInFile => Address > uint.MaxValue ? Offset : Address;

    public bool IsIn(params string[] libraries) =>
        libraries.Any(name => Path.GetFileName(File).StartsWith(name, StringComparison.Ordinal));
}

/// <summary>Which file a process has at which address.</summary>
internal sealed class MemoryMap(int process)
{
    private List<Region> regions = [];

    /// <summary>Null if nothing is mapped there.</summary>
    public Sample? At(ulong address)
    {
        if (!regions.Exists(region => region.Holds(address)))
            regions = Read();
        if (regions.Find(region => region.Holds(address)) is not { } found)
            return null;

        var start = regions.Find(region => region.File == found.File)!.Start;
        return new(address, found.File, address - start);
    }

    private List<Region> Read()
    {
        try
        {
            return [.. File.ReadLines($"/proc/{process}/maps").Select(Parse)];
        }
        catch (IOException)
        {
            // It has ended.
            return [];
        }
    }

    // Such as "7f10-7f20 r-xp 00010000 08:01 1234   /usr/lib/libm.so.6".
    private static Region Parse(string line)
    {
        static ulong Hex(string digits) => ulong.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture);

        var fields = line.Split(' ', 6);
        var ends = fields[0].Split('-');
        return new(Hex(ends[0]), Hex(ends[1]), fields.ElementAtOrDefault(5)?.Trim() ?? "");
    }

    private sealed record Region(ulong Start, ulong End, string File)
    {
        public bool Holds(ulong address) => Start <= address && address < End;
    }
}
