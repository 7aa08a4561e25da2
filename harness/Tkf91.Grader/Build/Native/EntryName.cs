using Tkf91.Runner;

namespace Tkf91.Grader.Build.Native;

/// <summary>The names by which a C or C++ function plainly means an entry.</summary>
internal static class EntryName
{
    private static readonly Dictionary<string, string> OtherNames = new()
    {
        [EntryNames.Scalar] = "tkf91scalar",
        [EntryNames.Sse3] = "tkf91sse",
        [EntryNames.Avx] = "tkf91avx2",
    };

    public static bool Means(string name, string entry) =>
        IsNearOne(name) && (EntryNames.IsNamedFor(entry, name) || IsOtherName(name, entry));

    public static bool MeansAny(string name) => EntryNames.All.Any(entry => Means(name, entry));

    public static bool IsNearOne(string name) =>
        name.AsSpan().TrimStart('_').StartsWith("tkf", StringComparison.OrdinalIgnoreCase);

    /// <summary>0 for the contract's name, and more the further a name is from it.</summary>
    public static int Distance(string name, string entry) =>
        name == EntryNames.FunctionName(entry) ? 0
        : EntryNames.IsNamedFor(entry, name) ? 1
        : 2;

    private static bool IsOtherName(string name, string entry) =>
        name.Replace("_", "").Equals(OtherNames[entry], StringComparison.OrdinalIgnoreCase);
}
