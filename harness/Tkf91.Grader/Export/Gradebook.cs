using System.Globalization;
using System.Text.RegularExpressions;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Export;

/// <param name="Maximum">Null if the sheet does not say.</param>
internal sealed record Participant(SheetRow Row, string Id, string Name, double? Maximum)
{
    /// <summary>As "First Last", where the sheet has a column for each.</summary>
    public string? NameInOrder { get; init; }

    public override string ToString() => $"{Name} ({Id}), line {Row.Line}";
}

/// <summary>Where the students and their grades are in a platform's sheet.</summary>
internal sealed partial record Gradebook(
    Platform Platform,
    Sheet Sheet,
    SheetRow Header,
    int GradeColumn,
    IReadOnlyList<Participant> Participants
)
{
    private static readonly string[] GroupTitles =
    [
        "group",
        "team",
        "gruppe",
        "groupe",
        "grupo",
        "gruppo",
        "groep",
        "grupp",
        "grupa",
        "grup",
        "skupina",
        "csoport",
        "ryhmä",
        "группа",
        "група",
        "ομάδα",
        "グループ",
        "小组",
        "群組",
        "그룹",
        "모둠",
    ];

    public string GradeTitle => Header[GradeColumn];

    public bool HasDecimalComma { get; private init; }

    /// <summary>The column of Moodle's teams, if its title is known or was named.</summary>
    public int? GroupColumn { get; private init; }

    /// <summary>The columns that may hold the teams under a title in a language that we do not know.</summary>
    public IReadOnlyList<int> UnknownColumns { get; private init; } = [];

    /// <summary>Headers are translated, so the columns are told by what they hold.</summary>
    /// <param name="title">The header of the grade's column, if the instructor named it.</param>
    /// <param name="groupTitle">Likewise for the column of teams.</param>
    public static Gradebook FromMoodle(Sheet sheet, string? title, string? groupTitle = null)
    {
        var above = sheet.Rows.TakeWhile(row => row.Cells.Count <= 2 || !IsMoodleParticipant(row)).ToList();
        if (above.Count == 0 || above.Count == sheet.Rows.Count)
        {
            throw new InputException(
                $"{sheet.Path} is no Moodle grading worksheet: under a header, its first column must hold identifiers "
                    + "such as 'Participant 123'. Use 'Download grading worksheet' in the assignment."
            );
        }

        var header = above.MaxBy(row => row.Cells.Count(cell => cell.Value.Any(char.IsLetter)))!;
        var rows = sheet.Rows.Skip(above.Count).Where(IsMoodleParticipant).ToList();
        var columns = Enumerable.Range(1, header.Cells.Count - 1).ToList();
        var known = columns.FindAll(column => header[column].ToLowerInvariant() is "grade" or "bewertung");
        var likely = known.Count > 0 ? known : columns.FindAll(column => IsBeforeMaximum(rows, column));
        var grade = Choose(sheet, header, title, title is null ? likely : columns, "--column");
        var group = groupTitle is null
            ? GroupColumnIn(header, columns)
            : Choose(sheet, header, groupTitle, columns, "--group-column");

        // Blind marking leaves out the names.
        var hasNames = grade > 1 && group != 1 && !header[1].Equals("Status", StringComparison.OrdinalIgnoreCase);
        Participant Read(SheetRow row)
        {
            var maximum = Number(row[grade + 1])
                ?? throw new InputException(
                    $"{sheet.Path}, line {row.Line}: '{row[grade + 1]}', after the column '{header[grade]}', is no maximum "
                        + "grade. Grade the assignment by points, not by a scale, and keep Moodle's columns in their order."
                );
            return new(row, MoodleIdentifier().Match(row[0]).Groups["id"].Value, row[hasNames ? 1 : 0], maximum);
        }

        return new(Platform.Moodle, sheet, header, grade, rows.ConvertAll(Read))
        {
            HasDecimalComma = UsesComma(sheet, rows.SelectMany(row => new[] { row[grade + 1], row[grade] })),
            GroupColumn = group,
            UnknownColumns = group is null && known.Count == 0 ? [.. columns.Take(grade - 1).Skip(1)] : [],
        };
    }

    /// <param name="title">The header of the grade's column, if the instructor named it.</param>
    public static Gradebook FromCanvas(Sheet sheet, string? title)
    {
        // An account's setting parts the name into LastName and FirstName.
        static int IdColumn(SheetRow row) =>
            Enumerable
                .Range(1, 2)
                .FirstOrDefault(column => row[column].Equals("ID", StringComparison.OrdinalIgnoreCase));

        var header = sheet.Rows.FirstOrDefault(row => IdColumn(row) > 0)
            ?? throw new InputException(
                $"{sheet.Path} is no Canvas gradebook: the column after the students' names must be 'ID'. "
                    + "Use 'Export Entire Gradebook' under Grades."
            );
        var id = IdColumn(header);
        var assignments = Enumerable
            .Range(0, header.Cells.Count)
            .Where(column => column > id && CanvasAssignment().IsMatch(header[column]));
        var grade = Choose(sheet, header, title, [.. assignments], "--column");

        var rows = sheet.Rows.SkipWhile(row => row != header).Skip(1).ToList();
        var preamble = rows.TakeWhile(row => row[id] == "").ToList();
        var maximum = preamble.Select(row => Number(row[grade])).FirstOrDefault(number => number is not null);
        if (maximum is null && preamble.Find(row => row[0] != "") is { } possible)
        {
            throw new InputException(
                $"{sheet.Path}, line {possible.Line}: '{possible[grade]}' under '{header[grade]}' is no number of "
                    + "points. Give the assignment its points in Canvas, and export again."
            );
        }

        Participant Read(SheetRow row)
        {
            // A spreadsheet may have given the ids decimals.
            var whole = ZeroDecimals().Replace(row[id], "");
            return id == 1
                ? new(row, whole, row[0], maximum)
                : new(row, whole, $"{row[0]}, {row[1]}", maximum) { NameInOrder = $"{row[1]} {row[0]}" };
        }

        return new(Platform.Canvas, sheet, header, grade, [.. rows.Where(row => row[id] != "").Select(Read)])
        {
            HasDecimalComma = UsesComma(sheet, rows.Select(row => row[grade])),
        };
    }

    public static double? Number(string text)
    {
        const NumberStyles Styles = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        var plain = ThousandsMark().Replace(text, "").Replace(',', '.');
        var isNumber = double.TryParse(plain, Styles, CultureInfo.InvariantCulture, out var number);
        return isNumber && double.IsFinite(number) ? number : null;
    }

    private static int? GroupColumnIn(SheetRow header, List<int> columns)
    {
        var exact = columns.FindAll(column => GroupTitles.Contains(header[column].ToLowerInvariant()));
        var alike = columns.FindAll(column => GroupTitles.Any(header[column].ToLowerInvariant().Contains));

        // Moodle's own comes after any field of the profile that has the same title.
        return exact.Count > 0 ? exact[^1]
            : alike is [var only] ? only
            : null;
    }

    private static bool IsMoodleParticipant(SheetRow row) => MoodleIdentifier().IsMatch(row[0]);

    // The grade stands just before its maximum, which is the same number in every row.
    private static bool IsBeforeMaximum(List<SheetRow> rows, int column) =>
        Number(rows[0][column + 1]) > 0
        && rows.TrueForAll(row => row[column + 1] == rows[0][column + 1])
        && rows.TrueForAll(row => row[column] == "" || Number(row[column]) is not null);

    private static bool UsesComma(Sheet sheet, IEnumerable<string> cells)
    {
        var sample = cells.FirstOrDefault(cell => Number(cell) is not null && cell.AsSpan().ContainsAny('.', ','));
        return sample is null ? sheet.UsesSemicolons : sample.LastIndexOf(',') > sample.LastIndexOf('.');
    }

    private static int Choose(Sheet sheet, SheetRow header, string? title, List<int> candidates, string flag)
    {
        bool IsNamed(int column)
        {
            var parts = CanvasAssignment().Match(header[column]).Groups;
            string[] names = [header[column], parts["title"].Value, parts["id"].Value];
            return title is null || names.Contains(title.Trim(), StringComparer.OrdinalIgnoreCase);
        }

        if (candidates.FindAll(IsNamed) is [var only])
            return only;

        var offered = candidates.Count > 0 ? candidates : Enumerable.Range(0, header.Cells.Count);
        var problem = title is null
            ? "it is unclear which column takes the grades"
            : $"'{title}' is not the title of one column";
        throw new InputException(
            $"{sheet.Path}, line {header.Line}: {problem}. Name it with {flag}. "
                + $"There are: {string.Join(", ", offered.Select(column => $"'{header[column]}'"))}."
        );
    }

    [GeneratedRegex(@"^\D+(?<id>[0-9]+)$")]
    private static partial Regex MoodleIdentifier();

    [GeneratedRegex(@"^(?<title>.*?) *\((?<id>[0-9]+)\)$")]
    private static partial Regex CanvasAssignment();

    [GeneratedRegex("[.,](?=.*[.,])")]
    private static partial Regex ThousandsMark();

    [GeneratedRegex("[.,]0{1,2}$")]
    private static partial Regex ZeroDecimals();
}
