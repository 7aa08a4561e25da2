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

    public static ClassIndex Of(IEnumerable<Report> reports) =>
        new(
            CurrentVersion,
            true,
            [
                .. reports.Select(report => new IndexLine(
                    report.Submission,
                    ReportPaths.FolderName(report.Submission),
                    report.Points
                )),
            ]
        );

    /// <summary>Null where nothing has been graded.</summary>
    public static ClassIndex? Read(string folder)
    {
        var path = Path.Combine(folder, ReportPaths.ClassIndex);
        try
        {
            return !File.Exists(path)
                ? null
                : JsonSerializer.Deserialize<ClassIndex>(TextFile.Read(path), JsonStyle.Indented) switch
                {
                    { FormatVersion: > CurrentVersion } => throw new InputException(
                        $"{path} was written by a newer grader; update this one."
                    ),
                    { Submissions: not null } index => index,
                    _ => throw new JsonException(),
                };
        }
        catch (JsonException)
        {
            throw new InputException(
                $"{path} is damaged; delete it and run tkf91 grade again, which keeps the results."
            );
        }
    }

    public void Write(string folder) =>
        WholeFile.Write(
            Path.Combine(folder, ReportPaths.ClassIndex),
            JsonSerializer.Serialize(this, JsonStyle.Indented) + "\n"
        );
}
