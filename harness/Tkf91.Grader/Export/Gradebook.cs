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
    public string GradeTitle => Header[GradeColumn];

    public bool HasDecimalComma { get; init; }

    /// <summary>The column of Moodle's teams, if its title is known or was named.</summary>
    public int? GroupColumn { get; init; }

    /// <summary>The columns that may hold the teams under a title in a language that we do not know.</summary>
    public IReadOnlyList<int> UnknownColumns { get; init; } = [];

    /// <param name="title">The header of the grade's column, if the instructor named it.</param>
    /// <param name="groupTitle">Likewise for the column of teams.</param>
    public static Gradebook FromMoodle(Sheet sheet, string? title, string? groupTitle = null) =>
        new MoodleWorksheet(sheet).Read(title, groupTitle);

    /// <param name="title">The header of the grade's column, if the instructor named it.</param>
    public static Gradebook FromCanvas(Sheet sheet, string? title) => new CanvasGradebook(sheet).Read(title);

    /// <summary>A cell's number, with a decimal point or a decimal comma. Null if it holds none.</summary>
    public static double? Number(string text)
    {
        const NumberStyles Styles = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        var plain = ThousandsMark().Replace(text, "").Replace(',', '.');
        var isNumber = double.TryParse(plain, Styles, CultureInfo.InvariantCulture, out var number);
        return isNumber && double.IsFinite(number) ? number : null;
    }

    /// <summary>Whether decimals have a comma. If no cell shows it, semicolons between the cells suggest so.</summary>
    public static bool UsesComma(Sheet sheet, IEnumerable<string> cells)
    {
        var sample = cells.FirstOrDefault(cell => Number(cell) is not null && cell.AsSpan().ContainsAny('.', ','));
        return sample is null ? sheet.UsesSemicolons : sample.LastIndexOf(',') > sample.LastIndexOf('.');
    }

    [GeneratedRegex("[.,](?=.*[.,])")]
    private static partial Regex ThousandsMark();
}
