using System.Text.RegularExpressions;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Export;

/// <summary>Reads the gradebook that Canvas exports, which has a column for each assignment.</summary>
internal sealed partial class CanvasGradebook
{
    private readonly Sheet sheet;
    private readonly SheetRow header;
    private readonly int idColumn;
    private readonly List<SheetRow> rows;

    public CanvasGradebook(Sheet sheet)
    {
        var found = sheet.Rows.FirstOrDefault(row => IdColumnIn(row) > 0);
        if (found is null)
        {
            throw new InputException(
                $"{sheet.Path} is no Canvas gradebook: the column after the students' names must be 'ID'. "
                    + "Use 'Export Entire Gradebook' under Grades."
            );
        }

        this.sheet = sheet;
        header = found;
        idColumn = IdColumnIn(header);
        rows = [.. sheet.Rows.SkipWhile(row => row != header).Skip(1)];
    }

    public Gradebook Read(string? title)
    {
        var afterId = Enumerable.Range(0, header.Cells.Count).Skip(idColumn + 1);
        var assignments = afterId.Where(column => ColumnChoice.HasId(header[column])).ToList();
        var gradeColumn = ColumnChoice.Choose(sheet, header, assignments, title, "--column");
        var maximum = PointsPossible(gradeColumn);
        var students = rows.Where(row => row[idColumn] != "").Select(row => ParticipantIn(row, maximum));
        return new(Platform.Canvas, sheet, header, gradeColumn, [.. students])
        {
            HasDecimalComma = Gradebook.UsesComma(sheet, rows.Select(row => row[gradeColumn])),
        };
    }

    /// <summary>It follows the name, which a setting may part into LastName and FirstName. 0 for none.</summary>
    private static int IdColumnIn(SheetRow row) =>
        Enumerable.Range(1, 2).FirstOrDefault(column => row[column].Equals("ID", StringComparison.OrdinalIgnoreCase));

    [GeneratedRegex("[.,]0{1,2}$")]
    private static partial Regex ZeroDecimals();

    /// <summary>From the rows between the header and the first student. Null if the sheet has no such row.</summary>
    private double? PointsPossible(int gradeColumn)
    {
        var preamble = rows.TakeWhile(row => row[idColumn] == "").ToList();
        var maximum = preamble
            .Select(row => Gradebook.Number(row[gradeColumn]))
            .FirstOrDefault(number => number is not null);
        if (maximum is null && preamble.Find(row => row[0] != "") is { } labelled)
        {
            throw new InputException(
                $"{sheet.Path}, line {labelled.Line}: '{labelled[gradeColumn]}' under '{header[gradeColumn]}' "
                    + "is no number of points. Give the assignment its points in Canvas, and export again."
            );
        }

        return maximum;
    }

    private Participant ParticipantIn(SheetRow row, double? maximum)
    {
        // A spreadsheet may have given the ids decimals.
        var id = ZeroDecimals().Replace(row[idColumn], "");
        if (idColumn == 1)
            return new(row, id, row[0], maximum);

        var lastName = row[0];
        var firstName = row[1];
        return new(row, id, $"{lastName}, {firstName}", maximum) { NameInOrder = $"{firstName} {lastName}" };
    }
}
