using System.Buffers;
using System.Text;
using Tkf91.Reference.Model;

namespace Tkf91.Reference.Trees.Newick;

/// <summary>A place in the text of a tree. It steps over blanks and [comments], which may stand anywhere.</summary>
internal sealed class TreeText(string text)
{
    private const int LongestQuotation = 80;
    private const char ByteOrderMark = '\uFEFF';

    private static readonly SearchValues<char> LabelEnds = SearchValues.Create("()[],:;");
    private static readonly SearchValues<char> WordEnds = SearchValues.Create("()[],;= \t\r\n");

    public int Offset { get; private set; }

    /// <summary>The next character that means something, or null at the end.</summary>
    public char? Next
    {
        get
        {
            SkipBlanksAndComments();
            return Offset < text.Length ? text[Offset] : null;
        }
    }

    /// <summary>A name or a number as a message shows it.</summary>
    public static string Quoted(string label) =>
        label.Length > LongestQuotation ? $"'{label[..LongestQuotation]}...'" : $"'{label}'";

    public bool Take(char expected)
    {
        if (Next != expected)
            return false;

        Offset++;
        return true;
    }

    /// <summary>
    /// A name, a support value or a length; empty if there is none. Some programs wrap their lines at any column, so
    /// a line break inside it is dropped.
    /// </summary>
    public string ReadLabel() =>
        Next is '\'' or '"' ? ReadQuoted() : ReadUntil(LabelEnds).ReplaceLineEndings("").Trim();

    /// <summary>A word of a NEXUS command; empty if punctuation comes next.</summary>
    public string ReadWord() => Next is '\'' or '"' ? ReadQuoted() : ReadUntil(WordEnds);

    /// <summary>Steps over one word or one character of punctuation.</summary>
    public void SkipToken()
    {
        var start = Next is null ? -1 : Offset;
        ReadWord();
        if (Offset == start)
            Offset++;
    }

    /// <summary>Steps over the numbers of taxa and trees, which PHYLIP and PAML may put before the first bracket.</summary>
    public void SkipCounts()
    {
        var rest = text.AsSpan(Offset).TrimStart("0123456789 \t\r\n");
        if (rest is ['(', ..])
            Offset = text.Length - rest.Length;
    }

    /// <summary>What stands here, for a message that expected something else.</summary>
    public string DescribeNext() => Next is { } next ? Dna.Describe(next) : "the end of the text";

    public Tkf91InputException Fault(string message) => Fault(Offset, message);

    public Tkf91InputException Fault(int offset, string message)
    {
        var before = text[..offset].TrimStart(ByteOrderMark).ReplaceLineEndings("\n");
        var line = before.AsSpan().Count('\n') + 1;
        var column = before.Length - before.LastIndexOf('\n');
        return new($"line {line}, column {column}: {message}");
    }

    private string ReadUntil(SearchValues<char> ends)
    {
        var rest = text.AsSpan(Offset);
        var length = rest.IndexOfAny(ends) is >= 0 and var end ? end : rest.Length;
        Offset += length;
        return rest[..length].ToString();
    }

    // Inside quotes, a doubled quote stands for one.
    private string ReadQuoted()
    {
        var start = Offset;
        var quote = text[start];
        var label = new StringBuilder();
        while (true)
        {
            var end = text.IndexOf(quote, Offset + 1);
            if (end < 0)
                throw Fault(start, $"this quoted name never ends; close it with {quote}.");

            label.Append(text, Offset + 1, end - Offset - 1);
            Offset = end + 1;
            if (Offset == text.Length || text[Offset] != quote)
                return label.ToString().ReplaceLineEndings("");

            label.Append(quote);
        }
    }

    private void SkipBlanksAndComments()
    {
        while (Offset < text.Length)
        {
            if (text[Offset] == '[')
                SkipComment();
            else if (char.IsWhiteSpace(text[Offset]) || text[Offset] is ByteOrderMark or '\0' or '\x1A')
                Offset++;
            else
                return;
        }
    }

    private void SkipComment()
    {
        var start = Offset;
        var depth = 0;
        do
        {
            if (Offset == text.Length)
                throw Fault(start, "this comment never ends; close it with ].");

            if (text[Offset] == '[')
                depth++;
            else if (text[Offset] == ']')
                depth--;
            Offset++;
        } while (depth > 0);
    }
}
