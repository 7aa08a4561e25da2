using System.Text.RegularExpressions;

namespace Tkf91.Runner.Entries;

/// <summary>As much of a method as both its source and its assembly tell at a glance.</summary>
/// <param name="Type">With its namespace.</param>
/// <param name="HasShape">Whether it takes as many arguments as an entry does.</param>
internal sealed record MethodOutline(string Type, string Name, bool HasShape, bool IsPublicAndStatic)
{
    public const int Arguments = 6;

    /// <summary>The type that holds top-level statements.</summary>
    public const string TopLevelType = "Program";

    public string FullName => $"{Type}.{Name}";
}

/// <summary>Tells from their names which .NET methods are meant for an entry.</summary>
internal static partial class EntryChoice
{
    private static readonly Dictionary<string, string[]> OtherEndings = new()
    {
        [EntryNames.Scalar] = ["Scalar"],
        [EntryNames.Sse3] = ["Sse", "Sse2"],
        [EntryNames.Avx] = ["Avx2"],
    };

    public static bool HasEntryName(MethodOutline method) =>
        EntryNames.All.Any(entry => EntryNames.IsNamedFor(entry, method.Name) || HasOtherName(entry, method));

    /// <summary>Those that the plainest of these rules finds.</summary>
    public static List<T> Meant<T>(string entry, List<T> methods, Func<T, MethodOutline> outline)
    {
        static bool IsBare(MethodOutline method) =>
            method.HasShape && EntryNames.IsNamedFor(EntryNames.Scalar, method.Name);
        var outlines = methods.ConvertAll(method => outline(method));
        var hasScalarType = outlines.Exists(method => IsBare(method) && Hinted(method.Type) == EntryNames.Scalar);

        // In Scalar.Tkf91, Sse3.Tkf91 and Avx.Tkf91, the types tell the entries apart.
        bool IsBareInTypeFor(string wanted, MethodOutline method) =>
            hasScalarType && IsBare(method) && Hinted(method.Type) == wanted;
        bool IsForVectors(MethodOutline method) =>
            IsBareInTypeFor(EntryNames.Sse3, method) || IsBareInTypeFor(EntryNames.Avx, method);
        var hasNoEntryName = !outlines.Exists(HasEntryName);
        Predicate<MethodOutline>[] rules =
        [
            method => method.HasShape && EntryNames.IsNamedFor(entry, method.Name) && !IsForVectors(method),
            method => HasOtherName(entry, method),
            method => method.IsPublicAndStatic && IsBareInTypeFor(entry, method),
            method => EntryNames.IsNamedFor(entry, method.Name),
            // With any entry in place, a method of another name is a helper.
            method => hasNoEntryName && LooksLikeAnEntry(method) && Hinted(method.FullName) == entry,
        ];
        return rules
            .Select(rule => methods.Where((_, index) => rule(outlines[index])).ToList())
            .FirstOrDefault(found => found.Count > 0)
            ?? [];
    }

    private static bool HasOtherName(string entry, MethodOutline method) =>
        method.HasShape
        && OtherEndings[entry]
            .Any(ending =>
                method
                    .Name.Replace("_", "")
                    .Equals(EntryNames.MethodName(EntryNames.Scalar) + ending, StringComparison.OrdinalIgnoreCase)
            );

    private static bool LooksLikeAnEntry(MethodOutline method) =>
        method.Name.Contains("tkf", StringComparison.OrdinalIgnoreCase)
        || (method.HasShape && method.IsPublicAndStatic);

    private static string Hinted(string name) =>
        VectorWord().Matches(name).LastOrDefault()?.Value.ToLowerInvariant() switch
        {
            "sse" => EntryNames.Sse3,
            "avx" => EntryNames.Avx,
            _ => EntryNames.Scalar,
        };

    // As a word, so not that in "Classes".
    [GeneratedRegex("Sse|SSE|Avx|AVX|(?<![A-Za-z])(sse|avx)")]
    private static partial Regex VectorWord();
}
