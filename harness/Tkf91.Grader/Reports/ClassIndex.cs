using System.Text.Json;
using Tkf91.Grader.Common;
using Tkf91.Grader.Input;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Reports;

internal sealed record IndexLine(string Submission, string Folder, double? Points);

/// <summary>Who is in the class, as of the last <c>grade</c> that ran to its end.</summary>
/// <param name="Complete">False while a later one runs, and after it was stopped.</param>
internal sealed record ClassIndex(int FormatVersion, bool Complete, IReadOnlyList<IndexLine> Submissions)
{
    private const int CurrentVersion = 1;

    public static ClassIndex Of(IEnumerable<Report> reports)
    {
        static IndexLine LineOf(Report report) =>
            new(report.Submission, ReportPaths.FolderName(report.Submission), report.Points);
        return new(CurrentVersion, Complete: true, [.. reports.Select(LineOf)]);
    }

    /// <summary>Null where nothing has been graded.</summary>
    public static ClassIndex? Read(string folder)
    {
        var path = Path.Combine(folder, ReportPaths.ClassIndex);
        if (!File.Exists(path))
            return null;

        var index = Parse(TextFile.Read(path));
        if (index?.FormatVersion > CurrentVersion)
            throw new InputException($"{path} was written by a newer grader; update this one.");
        if (index?.Submissions is null)
        {
            throw new InputException(
                $"{path} is damaged; delete it and run tkf91 grade again, which keeps the results."
            );
        }

        return index;
    }

    public void Write(string folder)
    {
        var json = JsonSerializer.Serialize(this, JsonStyle.Indented);
        WholeFile.Write(Path.Combine(folder, ReportPaths.ClassIndex), $"{json}\n");
    }

    private static ClassIndex? Parse(string json)
    {
        try
        {
            return JsonSerializer.Deserialize<ClassIndex>(json, JsonStyle.Indented);
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
