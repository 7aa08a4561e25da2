using System.Text.RegularExpressions;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Export;

/// <summary>
/// Reads Moodle's grading worksheet. Its headers are translated, so the columns are told by what they hold.
/// </summary>
internal sealed partial class MoodleWorksheet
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

    private readonly Sheet sheet;
    private readonly SheetRow header;
    private readonly List<SheetRow> rows;

    // All but the first, which holds the identifiers.
    private readonly List<int> columns;

    public MoodleWorksheet(Sheet sheet)
    {
        var above = sheet.Rows.TakeWhile(row => row.Cells.Count <= 2 || !IsParticipant(row)).ToList();
        if (above.Count == 0 || above.Count == sheet.Rows.Count)
        {
            throw new InputException(
                $"{sheet.Path} is no Moodle grading worksheet: under a header, its first column must hold identifiers "
                    + "such as 'Participant 123'. Use 'Download grading worksheet' in the assignment."
            );
        }

        this.sheet = sheet;
        header = above.MaxBy(CellsWithWords)!;
        rows = [.. sheet.Rows.Skip(above.Count).Where(IsParticipant)];
        columns = [.. Enumerable.Range(1, header.Cells.Count - 1)];
    }

    public Gradebook Read(string? title, string? groupTitle)
    {
        var titledGrade = columns.FindAll(column => Title(column) is "grade" or "bewertung");
        var isLanguageKnown = titledGrade.Count > 0;
        var likely = isLanguageKnown ? titledGrade : columns.FindAll(IsBeforeMaximum);
        var gradeColumn = ColumnChoice.Choose(sheet, header, title is null ? likely : columns, title, "--column");
        var groupColumn = GroupColumn(groupTitle);

        // Blind marking leaves out the names, and the identifiers stand in for them.
        var hasNames =
            gradeColumn > 1 && groupColumn != 1 && !header[1].Equals("Status", StringComparison.OrdinalIgnoreCase);
        var nameColumn = hasNames ? 1 : 0;
        var participants = rows.ConvertAll(row => ParticipantIn(row, nameColumn, gradeColumn));

        var numbers = rows.SelectMany(row => new[] { row[gradeColumn + 1], row[gradeColumn] });
        var betweenNameAndGrade = columns.FindAll(column => column > 1 && column < gradeColumn);
        return new(Platform.Moodle, sheet, header, gradeColumn, participants)
        {
            HasDecimalComma = Gradebook.UsesComma(sheet, numbers),
            GroupColumn = groupColumn,
            UnknownColumns = groupColumn is null && !isLanguageKnown ? betweenNameAndGrade : [],
        };
    }

    private static bool IsParticipant(SheetRow row) => Identifier().IsMatch(row[0]);

    private static int CellsWithWords(SheetRow row) => row.Cells.Count(cell => cell.Value.Any(char.IsLetter));

    [GeneratedRegex(@"^\D+(?<id>[0-9]+)$")]
    private static partial Regex Identifier();

    private string Title(int column) => header[column].ToLowerInvariant();

    // The grade stands just before its maximum, which is the same number in every row.
    private bool IsBeforeMaximum(int column)
    {
        var maximum = rows[0][column + 1];
        return Gradebook.Number(maximum) > 0
            && rows.TrueForAll(row => row[column + 1] == maximum)
            && rows.TrueForAll(row => row[column] == "" || Gradebook.Number(row[column]) is not null);
    }

    private int? GroupColumn(string? groupTitle)
    {
        if (groupTitle is not null)
            return ColumnChoice.Choose(sheet, header, columns, groupTitle, "--group-column");

        // Moodle's own comes after any field of the profile that has the same title.
        var exact = columns.FindAll(column => GroupTitles.Contains(Title(column)));
        if (exact.Count > 0)
            return exact[^1];

        var alike = columns.FindAll(column => GroupTitles.Any(Title(column).Contains));
        return alike is [var only] ? only : null;
    }

    private Participant ParticipantIn(SheetRow row, int nameColumn, int gradeColumn)
    {
        var afterGrade = row[gradeColumn + 1];
        if (Gradebook.Number(afterGrade) is not { } maximum)
        {
            throw new InputException(
                $"{sheet.Path}, line {row.Line}: '{afterGrade}', after the column '{header[gradeColumn]}', "
                    + "is no maximum grade. Grade the assignment by points, not by a scale, "
                    + "and keep Moodle's columns in their order."
            );
        }

        var id = Identifier().Match(row[0]).Groups["id"].Value;
        return new(row, id, row[nameColumn], maximum);
    }
}
