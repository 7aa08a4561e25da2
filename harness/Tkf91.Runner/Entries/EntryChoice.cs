using System.Text.RegularExpressions;

namespace Tkf91.Runner.Entries;

/// <summary>Tells from their names which .NET methods are meant for an entry.</summary>
internal sealed partial class EntryChoice(Contract contract)
{
    private static readonly Dictionary<string, string[]> OtherEndings = new()
    {
        [EntryNames.Scalar] = ["Scalar"],
        [EntryNames.Sse3] = ["Sse", "Sse2"],
        [EntryNames.Avx] = ["Avx2"],
    };

    public bool HasEntryName(MethodOutline method) =>
        contract.Entries().Any(entry => contract.IsNamedFor(entry, method.Name) || HasOtherName(entry, method));

    /// <summary>The methods that are meant for an entry. The plainest rule that finds any decides.</summary>
    public List<T> Meant<T>(string entry, List<T> methods, Func<T, MethodOutline> outline)
    {
        bool IsBare(MethodOutline method) => method.HasShape && contract.IsNamedFor(EntryNames.Scalar, method.Name);
        var outlines = methods.ConvertAll(method => outline(method));
        var bare = outlines.FindAll(IsBare);

        // One such method needs no telling apart, which spares most runners the building of an expression.
        var hasScalarType = bare.Count > 1 && bare.Exists(method => Hinted(method.Type) == EntryNames.Scalar);

        // Where three types each have a method of the scalar name, the types tell the entries apart.
        bool IsBareInTypeFor(string wanted, MethodOutline method) =>
            hasScalarType && IsBare(method) && Hinted(method.Type) == wanted;
        bool IsForVectors(MethodOutline method) =>
            IsBareInTypeFor(EntryNames.Sse3, method) || IsBareInTypeFor(EntryNames.Avx, method);
        var hasNoEntryName = !outlines.Exists(HasEntryName);
        Predicate<MethodOutline>[] rules =
        [
            method => method.HasShape && contract.IsNamedFor(entry, method.Name) && !IsForVectors(method),
            method => HasOtherName(entry, method),
            method => method.IsPublicAndStatic && IsBareInTypeFor(entry, method),
            method => contract.IsNamedFor(entry, method.Name),
            // With any entry in place, a method of another name is a helper.
            method => hasNoEntryName && LooksLikeAnEntry(method) && Hinted(method.FullName) == entry,
        ];
        var findings = rules.Select(rule => methods.Where((_, index) => rule(outlines[index])).ToList());
        return findings.FirstOrDefault(found => found.Count > 0) ?? [];
    }

    /// <summary>The entry that the last mention of an instruction set in a name points to.</summary>
    private static string Hinted(string name) =>
        VectorWord().Matches(name).LastOrDefault()?.Value.ToLowerInvariant() switch
        {
            "sse" => EntryNames.Sse3,
            "avx" => EntryNames.Avx,
            _ => EntryNames.Scalar,
        };

    private bool HasOtherName(string entry, MethodOutline method) =>
        method.HasShape && OtherEndings[entry].Any(ending => NameStyle.AreAlike(method.Name, contract.Method + ending));

    private bool LooksLikeAnEntry(MethodOutline method) =>
        method.Name.Contains(contract.Stem ?? contract.Method, StringComparison.OrdinalIgnoreCase)
        || (method.HasShape && method.IsPublicAndStatic);

    // As a word, so not that in "Classes".
    [GeneratedRegex("Sse|SSE|Avx|AVX|(?<![A-Za-z])(sse|avx)")]
    private static partial Regex VectorWord();
}
