using System.Globalization;
using System.Text;

namespace Tkf91.Grader.Common;

/// <summary>Keeps what students wrote from acting on whatever shows it.</summary>
internal static class SafeText
{
    private const int ExcerptLines = 14;
    private const int ExcerptWidth = 200;

    /// <summary>Spells out control and direction characters. Line feeds stay.</summary>
    public static string Visible(string text)
    {
        var visible = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            var isHidden =
                rune.Value is 0xFFFE or 0xFFFF
                || (
                    rune.Value != '\n'
                    && Rune.GetUnicodeCategory(rune)
                        is UnicodeCategory.Control
                            or UnicodeCategory.Format
                            or UnicodeCategory.LineSeparator
                            or UnicodeCategory.ParagraphSeparator
                );
            visible.Append(
                rune.Value == '\t' ? "  "
                : isHidden ? $"\\u{rune.Value:X4}"
                : rune.ToString()
            );
        }

        return visible.ToString();
    }

    public static string OneLine(string text) => Visible(text).Replace("\n", "\\n");

    /// <summary>
    /// For a terminal or a CI log, where a line that starts with <c>::</c> or holds <c>##[</c> is a command.
    /// </summary>
    public static string ForLog(string text) =>
        string.Join(
            '\n',
            Visible(text)
                .Replace("##[", "## [")
                .Replace("##vso[", "## vso[")
                .Split('\n')
                .Select(line =>
                    line.TrimStart().StartsWith("::", StringComparison.Ordinal)
                        ? line.Insert(line.IndexOf(':') + 1, " ")
                        : line
                )
        );

    /// <summary>The first and last lines of a long output.</summary>
    public static string Excerpt(string text)
    {
        var lines = text.Trim().Split('\n').Select(line => Shorten(line.TrimEnd(), ExcerptWidth)).ToList();
        return string.Join(
            '\n',
            lines.Count <= ExcerptLines ? lines : [.. lines[..5], "[…]", .. lines[^(ExcerptLines - 6)..]]
        );
    }

    public static string Shorten(string text, int length) => text.Length <= length ? text : $"{text[..(length - 1)]}…";

    /// <summary>A spreadsheet runs a cell that starts like a formula, unless an apostrophe goes first.</summary>
    public static string ForSpreadsheet(string text) =>
        OneLine(text) is var line && line.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{line}" : line;
}
