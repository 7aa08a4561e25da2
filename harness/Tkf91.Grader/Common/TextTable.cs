namespace Tkf91.Grader.Common;

/// <summary>Columns padded with spaces, which read the same in a terminal, a pipe and a log.</summary>
internal static class TextTable
{
    /// <param name="rightAligned">The columns that hold numbers.</param>
    public static string Format(IEnumerable<string[]> rows, params int[] rightAligned)
    {
        var cells = rows.Select(row => Array.ConvertAll(row, SafeText.OneLine)).ToList();
        var widths = cells[0].Select((_, column) => cells.Max(row => row[column].Length)).ToList();
        string Padded(string cell, int column) =>
            rightAligned.Contains(column) ? cell.PadLeft(widths[column]) : cell.PadRight(widths[column]);

        var lines = cells.Select(row => string.Join("  ", row.Select(Padded)).TrimEnd());
        return string.Join('\n', lines);
    }

    public static string Indent(string text, int spaces) =>
        string.Join('\n', text.Split('\n').Select(line => new string(' ', spaces) + line));
}
