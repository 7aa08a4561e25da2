using System.Globalization;
using System.Text.RegularExpressions;
using Tkf91.Grader.Intake;

namespace Tkf91.Grader.Export;

/// <param name="Maximum">Null if the sheet does not say.</param>
internal sealed record Participant(SheetRow Row, string Id, string Name, double? Maximum)
{
    public override string ToString() => $"{Name} ({Id}), line {Row.Line}";
}

/// <summary>Where the students and their grades are in a platform's sheet.</summary>
internal sealed partial record Gradebook(Platform Platform, Sheet Sheet, int GradeColumn, string GradeTitle, IReadOnlyList<Participant> Participants, bool HasDecimalComma)
{
    /// <summary>Headers are translated, so the columns are told by what they hold.</summary>
    /// <param name="title">The header of the grade's column, if the instructor named it.</param>
    public static Gradebook FromMoodle(Sheet sheet, string? title)
    {
        var first = sheet.Rows.Index().FirstOrDefault(row => row.Item.Cells.Count > 2 && MoodleIdentifier().IsMatch(row.Item[0])).Index;
        if (first == 0)
            throw new InputException($"{sheet.Path} is no Moodle grading worksheet: under a header, its first column must hold identifiers such as 'Participant 123'. Use 'Download grading worksheet' in the assignment.");

        var (header, rows) = (sheet.Rows.Take(first).MaxBy(row => row.Cells.Count(cell => cell.Value.Any(char.IsLetter)))!, sheet.Rows.Skip(first).Where(row => MoodleIdentifier().IsMatch(row[0])).ToList());
        var columns = Enumerable.Range(1, header.Cells.Count - 1).ToList();

        // The grade stands just before its maximum, which is the same number in every row.
        bool IsBeforeMaximum(int column) => rows.TrueForAll(row => row[column + 1] == rows[0][column + 1] && (row[column] == "" || Number(row[column]) is not null)) && Number(rows[0][column + 1]) > 0;
        var known = columns.FindAll(column => header[column].ToLowerInvariant() is "grade" or "bewertung");
        var grade = Choose(sheet, header, title, title is not null ? columns : known.Count > 0 ? known : columns.FindAll(IsBeforeMaximum));
        Participant Read(SheetRow row) => new(
            row, MoodleIdentifier().Match(row[0]).Groups["id"].Value, grade > 1 ? row[1] : row[0],
            Number(row[grade + 1]) ?? throw new InputException(
                $"{sheet.Path}, line {row.Line}: '{row[grade + 1]}', after the column '{header[grade]}', is no maximum grade. Grade the assignment by points, not by a scale, and keep Moodle's columns in their order."));
        return new(Platform.Moodle, sheet, grade, header[grade], rows.ConvertAll(Read), UsesComma(sheet, rows.SelectMany(row => new[] { row[grade + 1], row[grade] })));
    }

    /// <inheritdoc cref="FromMoodle"/>
    public static Gradebook FromCanvas(Sheet sheet, string? title)
    {
        var header = sheet.Rows.FirstOrDefault(row => row[1].Equals("ID", StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException($"{sheet.Path} is no Canvas gradebook: its second column must be 'ID'. Use 'Export Entire Gradebook' under Grades.");
        var grade = Choose(sheet, header, title, [.. Enumerable.Range(2, header.Cells.Count - 2).Where(column => CanvasAssignment().IsMatch(header[column]))]);

        var rows = sheet.Rows.SkipWhile(row => row != header).Skip(1).ToList();
        var preamble = rows.TakeWhile(row => row[1] == "").ToList();
        var maximum = preamble.Select(row => Number(row[grade])).FirstOrDefault(number => number is not null);
        if (maximum is null && preamble.Find(row => row[0] != "") is { } possible)
            throw new InputException($"{sheet.Path}, line {possible.Line}: '{possible[grade]}' under '{header[grade]}' is no number of points. Give the assignment its points in Canvas, and export again.");

        // A spreadsheet may have given the ids decimals.
        return new(
            Platform.Canvas, sheet, grade, header[grade], [.. rows.Where(row => row[1] != "").Select(row => new Participant(row, row[1].Split('.', ',')[0], row[0], maximum))],
            UsesComma(sheet, rows.Select(row => row[grade])));
    }

    public static double? Number(string text) =>
        double.TryParse(Regex.Replace(text, "[.,](?=.*[.,])", "").Replace(',', '.'), NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) ? number : null;

    private static bool UsesComma(Sheet sheet, IEnumerable<string> cells) =>
        cells.FirstOrDefault(cell => Number(cell) is not null && cell.AsSpan().ContainsAny('.', ',')) is { } sample ? sample.LastIndexOf(',') > sample.LastIndexOf('.') : sheet.UsesSemicolons;

    private static int Choose(Sheet sheet, SheetRow header, string? title, List<int> candidates)
    {
        bool IsNamed(int column) => title is null || new[] { header[column], CanvasAssignment().Match(header[column]).Groups["title"].Value, CanvasAssignment().Match(header[column]).Groups["id"].Value }
            .Contains(title.Trim(), StringComparer.OrdinalIgnoreCase);
        var offered = candidates.Count > 0 ? candidates : Enumerable.Range(0, header.Cells.Count);
        return candidates.FindAll(IsNamed) is [var only]
            ? only
            : throw new InputException($"{sheet.Path}, line {header.Line}: {(title is null ? "it is unclear which column takes the grades" : $"'{title}' is not the title of one column")}. "
                + $"Name it with --column. There are: {string.Join(", ", offered.Select(column => $"'{header[column]}'"))}.");
    }

    [GeneratedRegex(@"^\D+(?<id>[0-9]+)$")]
    private static partial Regex MoodleIdentifier();

    [GeneratedRegex(@"^(?<title>.*?) *\((?<id>[0-9]+)\)$")]
    private static partial Regex CanvasAssignment();
}
