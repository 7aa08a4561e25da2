using Tkf91.Runner;

namespace Tkf91.Grader.Build.Native;

/// <summary>The names by which a C or C++ function plainly means an entry.</summary>
internal static class EntryName
{
    private static readonly Dictionary<string, string> OtherEndings = new()
    {
        [EntryNames.Scalar] = "scalar",
        [EntryNames.Sse3] = "sse",
        [EntryNames.Avx] = "avx2",
    };

    public static bool Means(this Contract contract, string name, string entry) =>
        contract.IsNamedFor(entry, name) || NameStyle.AreAlike(name, contract.Method + OtherEndings[entry]);

    public static bool MeansAnEntry(this Contract contract, string name) =>
        contract.Entries().Any(entry => contract.Means(name, entry));

    public static bool IsNearAnEntry(this Contract contract, string name) =>
        name.Replace("_", "").StartsWith(contract.Stem ?? contract.Method, StringComparison.OrdinalIgnoreCase);

    /// <summary>0 for the contract's name, and more the further a name is from it.</summary>
    public static int NameDistance(this Contract contract, string name, string entry)
    {
        if (name == contract.FunctionName(entry))
            return 0;

        return contract.IsNamedFor(entry, name) ? 1 : 2;
    }
}
