using Tkf91.Grader;
using Tkf91.Grader.Input;
using Tkf91.Reference;
using Tkf91.Reference.Trees.Newick;

namespace Tkf91.Assignments.Sequences;

/// <summary>A tree that a user gave, as a file or as text.</summary>
/// <param name="Name">The file or option that it came from.</param>
internal sealed record TreeSource(string Name, Phylogeny Tree, bool HasMoreTrees)
{
    /// <param name="option">Names text that was typed.</param>
    /// <param name="assumedLength">For a branch whose length is missing or negative; null to refuse one.</param>
    public static TreeSource Read(string fileOrText, string option, double? assumedLength = null)
    {
        var looksLikeTree =
            fileOrText.TrimStart() is "" or ['(' or '[' or '#', ..] || fileOrText.AsSpan().ContainsAny(';', ',');
        return looksLikeTree && !File.Exists(fileOrText)
            ? Parse(option, fileOrText, assumedLength)
            : Parse(TextFile.DisplayName(fileOrText), TextFile.Read(fileOrText), assumedLength);
    }

    public static TreeSource Parse(string name, string text, double? assumedLength = null)
    {
        try
        {
            var (nodes, hasMoreTrees) = new TreeFileReader(text, assumedLength).Read();
            return new(name, new(nodes), hasMoreTrees);
        }
        catch (Tkf91InputException error)
        {
            throw new InputException($"{name}, {error.Message}");
        }
    }
}
