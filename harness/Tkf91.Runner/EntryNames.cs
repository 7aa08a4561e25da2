namespace Tkf91.Runner;

/// <summary>The three entries that a submission may offer.</summary>
internal static class EntryNames
{
    public const string Scalar = "scalar";
    public const string Sse3 = "sse3";
    public const string Avx = "avx";

    public static IReadOnlyList<string> All { get; } = [Scalar, Sse3, Avx];

    public static string MethodName(string entry) =>
        entry == Scalar ? "Tkf91" : $"Tkf91{char.ToUpperInvariant(entry[0])}{entry[1..]}";

    public static string FunctionName(string entry) => entry == Scalar ? "tkf91" : $"tkf91_{entry}";

    /// <summary>Letter case and underscores do not matter.</summary>
    public static bool IsNamedFor(string entry, string function) =>
        function.Replace("_", "").Equals(MethodName(entry), StringComparison.OrdinalIgnoreCase);

    /// <summary>The entry that a function with some other name was most likely meant to be.</summary>
    public static string Guess(string function) =>
        function.Contains(Avx, StringComparison.OrdinalIgnoreCase) ? Avx
        : function.Contains("sse", StringComparison.OrdinalIgnoreCase) ? Sse3
        : Scalar;
}
