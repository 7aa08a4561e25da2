using Tkf91.Grader;
using Tkf91.Grader.Common;
using Tkf91.Reference.Trees;

namespace Tkf91.Assignments.Sequences;

/// <summary>Finds each leaf's record. Tree programs name a leaf by a header's first word, or by all of it.</summary>
internal static class LeafRecords
{
    /// <summary>From the closest match to the loosest.</summary>
    private static readonly Func<string, SequenceRecord, bool>[] Matches =
    [
        (leaf, record) => Spelling.AreSame(leaf, record.Title),
        (leaf, record) => Spelling.AreSame(leaf, record.Label),
        (leaf, record) => LeafNames.AreAlike(leaf, record.Title) || LeafNames.AreAlike(leaf, record.Label),
        (leaf, record) => record.Name.Length == 0 && leaf == Path.GetFileNameWithoutExtension(record.Source),
    ];

    /// <summary>In the order of the leaves.</summary>
    /// <param name="treeSource">The file or option that the tree came from.</param>
    /// <param name="allowsOthers">Whether records that the tree does not name are passed over.</param>
    public static SequenceRecord[] Of(
        IReadOnlyList<string> leaves,
        string treeSource,
        IReadOnlyList<SequenceRecord> records,
        bool allowsOthers
    )
    {
        var spare = records.ToList();
        var found = new SequenceRecord?[leaves.Count];
        foreach (var matches in Matches)
        {
            for (var leaf = 0; leaf < found.Length; leaf++)
                found[leaf] ??= Take(spare, leaves[leaf], matches);
        }

        var lacking = leaves.Where((_, leaf) => found[leaf] is null).ToList();
        var others = allowsOthers ? [] : spare.ConvertAll(record => record.Label);
        if (LeafNames.Mismatch(lacking, others) is not { } mismatch)
            return [.. found.OfType<SequenceRecord>()];

        var sources = string.Join(", ", records.Select(record => record.Source).Distinct());
        throw new InputException($"{treeSource} and {sources}: {mismatch}. {Advice(lacking, spare)}");
    }

    private static SequenceRecord? Take(
        List<SequenceRecord> spare,
        string leaf,
        Func<string, SequenceRecord, bool> matches
    )
    {
        var fitting = spare.FindAll(record => matches(leaf, record));
        if (fitting is [var first, var second, ..])
        {
            throw new InputException(
                $"{first.Place} and {second.Place} both fit the leaf '{leaf}'; give each a name of its own."
            );
        }

        spare.RemoveAll(fitting.Contains);
        return fitting.FirstOrDefault();
    }

    private static string Advice(List<string> lacking, List<SequenceRecord> spare)
    {
        if (lacking.Count == 0)
            return "Add them to the tree, or pass --subset to use only the sequences that it names.";

        const string Rule = "Each leaf needs a record whose header starts with its name";
        if (spare.Count == 0)
            return $"{Rule}.";

        var leaf = SafeText.Shorten(lacking[0], 80);
        return $"{Rule}; the nearest to '{leaf}' is '{Spelling.Closest(leaf, spare.Select(record => record.Label))}'.";
    }
}
