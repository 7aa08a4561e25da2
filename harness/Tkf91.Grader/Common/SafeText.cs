using System.Globalization;
using System.Text;

namespace Tkf91.Grader.Common;

/// <summary>Keeps what students wrote from acting on whatever shows it.</summary>
internal static class SafeText
{
    private const int FirstLines = 5;
    private const int LastLines = 8;
    private const int ExcerptWidth = 200;

    /// <summary>Spells out control and direction characters. Line feeds stay.</summary>
    public static string Visible(string text)
    {
        var visible = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            if (rune.Value == '\t')
                visible.Append("  ");
            else if (IsHidden(rune))
                visible.Append(CultureInfo.InvariantCulture, $"\\u{rune.Value:X4}");
            else
                visible.Append(rune.ToString());
        }

        return visible.ToString();
    }

    public static string OneLine(string text) => Visible(text).Replace("\n", "\\n");

    /// <summary>
    /// For a terminal or a CI log, where a line that starts with <c>::</c> or holds <c>##[</c> is a command.
    /// </summary>
    public static string ForLog(string text)
    {
        var lines = Visible(text).Replace("##[", "## [").Replace("##vso[", "## vso[").Split('\n');
        return string.Join('\n', lines.Select(WithoutLeadingCommand));
    }

    /// <summary>The first and last lines of a long output.</summary>
    public static string Excerpt(string text)
    {
        var lines = text.Trim().Split('\n').Select(line => Shorten(line.TrimEnd(), ExcerptWidth)).ToList();
        if (lines.Count > FirstLines + 1 + LastLines)
            lines = [.. lines[..FirstLines], "[…]", .. lines[^LastLines..]];

        return string.Join('\n', lines);
    }

    public static string Shorten(string text, int length) => text.Length <= length ? text : $"{text[..(length - 1)]}…";

    /// <summary>A spreadsheet runs a cell that starts like a formula, unless an apostrophe goes first.</summary>
    public static string ForSpreadsheet(string text)
    {
        var line = OneLine(text);
        return line.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{line}" : line;
    }

    private static bool IsHidden(Rune rune) =>
        rune.Value switch
        {
            '\n' => false,

            // XML does not allow these two.
            0xFFFE or 0xFFFF => true,
            _ => IsHidden(Rune.GetUnicodeCategory(rune)),
        };

    private static bool IsHidden(UnicodeCategory category) =>
        category
            is UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator
                or UnicodeCategory.ParagraphSeparator;

    private static string WithoutLeadingCommand(string line)
    {
        var isCommand = line.TrimStart().StartsWith("::", StringComparison.Ordinal);
        return isCommand ? line.Insert(line.IndexOf(':') + 1, " ") : line;
    }
}
