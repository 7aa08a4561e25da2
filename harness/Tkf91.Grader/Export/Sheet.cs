using System.Text;
using System.Text.RegularExpressions;
using Tkf91.Grader.Input;

namespace Tkf91.Grader.Export;

/// <param name="Start">With <paramref name="Length"/>, where it stands in the file's text, quotes included.</param>
internal sealed record Cell(string Value, int Start, int Length);

internal sealed record SheetRow(int Line, IReadOnlyList<Cell> Cells)
{
    public string this[int column] => column < Cells.Count ? Cells[column].Value.Trim() : "";
}

/// <summary>
/// A CSV file in which single cells can be changed while every other byte stays. A CSV library would write all of them
/// anew.
/// </summary>
internal sealed class Sheet
{
    private readonly Encoding encoding;
    private readonly string text;
    private readonly char separator;
    private readonly SortedDictionary<int, (Cell Cell, string Text)> changes = [];

    public Sheet(string path)
    {
        Path = path;
        var bytes = TextFile.ReadBytes(path);
        encoding = LosslessEncoding(bytes);
        text = encoding.GetString(bytes);
        if (bytes.AsSpan().StartsWith("PK\u0003"u8) || text.Contains('\0'))
        {
            throw new InputException(
                $"{path} is not a CSV file. Use the file as the platform gave it, or save it as CSV."
            );
        }

        // With the right separator, the widest of the first rows is as wide as it can be.
        int Widest(char guess) => Parse(guess).Take(3).Select(row => row.Cells.Count).DefaultIfEmpty().Max();
        separator = ",;\t".MaxBy(Widest);
        Rows = Parse(separator);
    }

    public string Path { get; }

    /// <summary>Those that hold anything.</summary>
    public IReadOnlyList<SheetRow> Rows { get; }

    public bool UsesSemicolons => separator == ';';

    public void Set(SheetRow row, int column, string value)
    {
        // A spreadsheet may leave off the empty cells at the end of a row.
        var lacking = Math.Max(0, column + 1 - row.Cells.Count);
        var last = row.Cells[^1];
        var cell = lacking == 0 ? row.Cells[column] : new("", last.Start + last.Length, Length: 0);

        var wasQuoted = cell.Length > 0 && text[cell.Start] == '"';
        var written = wasQuoted || value.Contains(separator) ? $"\"{value}\"" : value;
        changes[cell.Start] = (cell, new string(separator, lacking) + written);
    }

    public byte[] ToBytes()
    {
        var result = new StringBuilder(text);

        // From the end, so that no change moves a cell that is still to come.
        foreach (var (cell, value) in changes.Values.Reverse())
            result.Remove(cell.Start, cell.Length).Insert(cell.Start, value);
        return encoding.GetBytes(result.ToString());
    }

    // Some East Asian letters have two codes, and would be written back with the other one.
    private static Encoding LosslessEncoding(byte[] bytes)
    {
        var likely = TextFile.EncodingOf(bytes);
        var isLossless = likely.GetBytes(likely.GetString(bytes)).SequenceEqual(bytes);
        return isLossless || likely is UTF8Encoding or UnicodeEncoding or UTF32Encoding ? likely : CodePage.Western;
    }

    private List<SheetRow> Parse(char between)
    {
        var field = new Regex(
            $"\\G( *\"(?<quoted>([^\"]|\"\")*)\")?(?<bare>[^{between}\r\n]*)(?<end>{between}|\r*\n|\r|\\z)"
        );
        var rows = new List<SheetRow>();
        var cells = new List<Cell>();
        var line = 1;
        var firstLine = 1;
        var start = text.StartsWith('\uFEFF') ? 1 : 0;
        for (var match = field.Match(text, start); match.Success; match = match.NextMatch())
        {
            var end = match.Groups["end"];
            var value = match.Groups["quoted"].Value.Replace("\"\"", "\"") + match.Groups["bare"].Value;
            cells.Add(new(value, match.Index, end.Index - match.Index));
            line += match.ValueSpan.Count('\n') + (end.Value == "\r" ? 1 : 0);
            if (end.Value == $"{between}")
                continue;

            if (cells.Exists(cell => cell.Value.Trim().Length > 0))
                rows.Add(new(firstLine, cells));
            cells = [];
            firstLine = line;
        }

        return rows;
    }
}
