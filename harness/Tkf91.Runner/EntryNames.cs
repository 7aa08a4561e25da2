namespace Tkf91.Runner;

/// <summary>The entries that an assignment may ask for.</summary>
internal static class EntryNames
{
    public const string Scalar = "scalar";
    public const string Sse3 = "sse3";
    public const string Avx = "avx";

    public static IReadOnlyList<string> All { get; } = [Scalar, Sse3, Avx];

    /// <summary>The entry that a function with some other name was most likely meant to be.</summary>
    public static string Guess(string function)
    {
        if (function.Contains(Avx, StringComparison.OrdinalIgnoreCase))
            return Avx;

        return function.Contains("sse", StringComparison.OrdinalIgnoreCase) ? Sse3 : Scalar;
    }
}
