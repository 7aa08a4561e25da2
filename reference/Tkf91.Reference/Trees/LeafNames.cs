using Tkf91.Reference.Trees.Newick;

namespace Tkf91.Reference.Trees;

/// <summary>Pairs the leaves of a tree with the names of sequences.</summary>
internal static class LeafNames
{
    private const int NamesInAMessage = 6;

    /// <summary>In Newick an underscore stands for a blank, and programs differ in whether they write it so.</summary>
    public static bool AreAlike(string name, string other) => name.Replace(' ', '_') == other.Replace(' ', '_');

    /// <summary>The sequences in the order of the leaves. Every leaf must have one, and no other may be there.</summary>
    public static string[] Match(IReadOnlyList<string> leaves, IReadOnlyDictionary<string, string> sequences)
    {
        var spare = sequences.Keys.Except(leaves).ToList();
        var lacking = new List<string>();
        var matched = new List<string>();
        foreach (var leaf in leaves)
        {
            var name = sequences.ContainsKey(leaf) ? leaf : spare.Find(other => AreAlike(leaf, other));
            if (name is null)
            {
                lacking.Add(leaf);
                continue;
            }

            spare.Remove(name);
            matched.Add(sequences[name]);
        }

        if (Mismatch(lacking, spare) is { } mismatch)
            throw new Tkf91InputException($"{mismatch}; each leaf needs one sequence of the same name.");

        return [.. matched];
    }

    /// <summary>Names what is on one side only, or gives null if nothing is.</summary>
    public static string? Mismatch(IReadOnlyList<string> leavesOnly, IReadOnlyList<string> sequencesOnly)
    {
        var parts = new List<string>();
        if (leavesOnly.Count > 0)
            parts.Add($"the tree has {Listed(leavesOnly)}, which the sequences lack");
        if (sequencesOnly.Count > 0)
            parts.Add($"the sequences have {Listed(sequencesOnly)}, which the tree lacks");
        return parts.Count == 0 ? null : string.Join(", and ", parts);
    }

    private static string Listed(IReadOnlyList<string> names)
    {
        var shown = string.Join(", ", names.Take(NamesInAMessage).Select(TreeText.Quoted));
        return names.Count > NamesInAMessage ? $"{shown} and {names.Count - NamesInAMessage} more" : shown;
    }
}
