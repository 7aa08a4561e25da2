using System.Globalization;
using System.Text.RegularExpressions;
using Tkf91.Grader.Common;

namespace Tkf91.Grader.Profiling.Places;

/// <summary>The runtime's own record of where it has put each method that it compiled.</summary>
internal sealed partial class JitMap(string text)
{
    private readonly List<(ulong Start, ulong Bytes, string Name)> methods =
    [
        .. Entry()
            .Matches(text)
            .Select(entry => (Hex(entry, "start"), Hex(entry, "bytes"), entry.Groups["name"].Value)),
    ];

    /// <summary>With these, .NET writes that record to its working folder.</summary>
    public static Dictionary<string, string> Variables(string folder) =>
        new() { ["DOTNET_PerfMapEnabled"] = "3", ["DOTNET_PerfMapJitDumpPath"] = folder };

    public static JitMap In(string folder, int process) =>
        new(LeftFile.Text(Path.Combine(folder, $"perf-{process}.map")));

    /// <summary>Such as "Practical.Aligner.Fill". Null if no method lies there.</summary>
    public string? MethodAt(ulong address)
    {
        var found = methods.FindLast(method => address - method.Start < method.Bytes);
        return found.Name is null ? null : SafeText.Shorten(Plain(found.Name), SourceLines.LongestName);
    }

    private static ulong Hex(Match entry, string group) =>
        ulong.Parse(entry.Groups[group].ValueSpan, NumberStyles.HexNumber, CultureInfo.InvariantCulture);

    // From "float64 [Work] Space.Type`1[System.Double]::Method(int32)[Optimized]".
    private static string Plain(string signature)
    {
        if (Method().Match(signature) is not { Success: true } match)
            return "a stub of the .NET runtime";

        var owner = match.Groups["type"].Value.Replace('+', '.');
        var name = match.Groups["name"].Value;
        if (MadeByCompiler().Match(name) is not { Success: true } inner)
            return $"{owner}.{name}";

        var outer = $"{owner.Split(".<")[0]}.{inner.Groups["outer"]}";
        return inner.Groups["local"].Success ? $"{outer}.{inner.Groups["local"]}" : $"a lambda in {outer}";
    }

    [GeneratedRegex(
        @"^(0x)?(?<start>[0-9a-fA-F]{1,16}) (?<bytes>[0-9a-fA-F]{1,8}) (?<name>.+)$",
        RegexOptions.Multiline
    )]
    private static partial Regex Entry();

    [GeneratedRegex(@"\] (?<type>[^ `\[:]+)[^ ]*::(?<name>[^(]+)\(", RegexOptions.NonBacktracking)]
    private static partial Regex Method();

    [GeneratedRegex(@"^<(?<outer>[^>]+)>(g__(?<local>[^|]+)|b__)")]
    private static partial Regex MadeByCompiler();
}
