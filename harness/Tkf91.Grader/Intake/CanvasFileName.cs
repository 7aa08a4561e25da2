using System.Text.RegularExpressions;

namespace Tkf91.Grader.Intake;

/// <summary>One way to read <c>name[_LATE]_id_attachment_file</c>.</summary>
/// <param name="Attachment">Empty for a text or a link.</param>
/// <param name="Prefix">All that stands before the file.</param>
internal sealed partial record CanvasFileName(
    string Name,
    bool Late,
    string Id,
    string Attachment,
    string Prefix,
    string File
)
{
    /// <summary>
    /// From the shortest name to the longest. There are several if a student's name ends in a number, or a file's
    /// starts with one.
    /// </summary>
    public static List<CanvasFileName> Readings(string fileName)
    {
        if (Anonymous().Match(fileName) is { Success: true } anonymous)
            return [Of(fileName, "anon", anonymous)];

        var readings = new List<CanvasFileName>();
        foreach (var end in Enumerable.Range(0, fileName.Length).Where(index => fileName[index] == '_'))
        {
            if (AfterName().Match(fileName, end) is not { Success: true } match)
                continue;

            var reading = Of(fileName, fileName[..end], match);
            if (reading.Late)
                return [reading];
            if (!reading.IsDate())
                readings.Add(reading);
        }

        return readings;
    }

    private static CanvasFileName Of(string fileName, string name, Match match)
    {
        var groups = match.Groups;
        var file = groups["file"];
        var prefix = fileName[..file.Index];
        return new(name, groups["late"].Success, groups["id"].Value, groups["attachment"].Value, prefix, file.Value);
    }

    private bool IsDate() => Date().IsMatch($"{Id}_{Attachment}_{File}");

    [GeneratedRegex(
        @"^(?<late>LATE_)?anon_(?<id>[A-Za-z0-9]+)_((?<attachment>[0-9]+)_(?<file>.+)|(?<file>(text|link)\.html))$"
    )]
    private static partial Regex Anonymous();

    // No id starts with 0.
    [GeneratedRegex(
        @"\G(?<late>_(LATE|late))?_(?<id>[1-9][0-9]*)_"
            + @"((?<attachment>[1-9][0-9]*)_(?<file>.+)|(?<file>(text|link)\.html))$",
        RegexOptions.Singleline
    )]
    private static partial Regex AfterName();

    // 2026_11, 24_11_2026, and 20261124 before a time of day.
    [GeneratedRegex(
        "^(20[0-9]{2}_[0-9]{1,2}_|[0-9]{1,2}_[0-9]{1,2}_20[0-9]{2}[_.]"
            + "|20[0-9]{2}(0[1-9]|1[0-2])[0-3][0-9]_[0-9]{1,6}_)"
    )]
    private static partial Regex Date();
}
