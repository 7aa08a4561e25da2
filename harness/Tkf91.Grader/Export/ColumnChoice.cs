using System.Text.RegularExpressions;

namespace Tkf91.Grader.Export;

/// <summary>Picks one column of a sheet, or else asks the instructor to name it.</summary>
internal static partial class ColumnChoice
{
    /// <summary>Whether a title ends in an id, as that of an assignment on Canvas does.</summary>
    public static bool HasId(string title) => TitleWithId().IsMatch(title);

    /// <param name="title">What the instructor gave for <paramref name="flag"/>, or null.</param>
    public static int Choose(Sheet sheet, SheetRow header, List<int> candidates, string? title, string flag)
    {
        var fitting = title is null ? candidates : candidates.FindAll(column => IsNamed(header[column], title));
        if (fitting is [var only])
            return only;

        var offered = candidates.Count > 0 ? candidates : Enumerable.Range(0, header.Cells.Count);
        var titles = string.Join(", ", offered.Select(column => $"'{header[column]}'"));
        var problem = title is null
            ? "it is unclear which column takes the grades"
            : $"'{title}' is not the title of one column";
        throw new InputException(
            $"{sheet.Path}, line {header.Line}: {problem}. Name it with {flag}. There are: {titles}."
        );
    }

    private static bool IsNamed(string heading, string title)
    {
        var parts = TitleWithId().Match(heading).Groups;
        string[] names = [heading, parts["title"].Value, parts["id"].Value];
        return names.Contains(title.Trim(), StringComparer.OrdinalIgnoreCase);
    }

    [GeneratedRegex(@"^(?<title>.*?) *\((?<id>[0-9]+)\)$")]
    private static partial Regex TitleWithId();
}
