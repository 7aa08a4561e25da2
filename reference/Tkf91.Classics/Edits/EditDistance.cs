namespace Tkf91.Classics.Edits;

/// <summary>The fewest replacements, insertions and deletions that turn one text into another.</summary>
public static class EditDistance
{
    /// <summary>The distance alone.</summary>
    public static int Of(string a, string b) => PlainEdits.Table(a, b)[a.Length, b.Length];

    /// <summary>The distance, and a transcript that reaches it.</summary>
    public static EditScript Script(string a, string b) => PlainEdits.Script(a, b);
}
