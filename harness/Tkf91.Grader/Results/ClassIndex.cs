using System.Text.Json;
using Tkf91.Grader.Input;
using Tkf91.Grader.Reports;

namespace Tkf91.Grader.Results;

internal sealed record IndexLine(string Submission, string Folder, double? Points);

/// <summary>Who is in the class, as of the last <c>grade</c> that ran to its end.</summary>
/// <param name="Complete">False while a later one runs, and after it was stopped.</param>
internal sealed record ClassIndex(int FormatVersion, bool Complete, IReadOnlyList<IndexLine> Submissions)
{
    public const string FileName = "class.json";

    private const int CurrentVersion = 1;

    public static ClassIndex Of(IEnumerable<Report> reports) =>
        new(
            CurrentVersion,
            true,
            [
                .. reports.Select(report => new IndexLine(
                    report.Submission,
                    ReportFolder.FolderName(report.Submission),
                    report.Points
                )),
            ]
        );

    /// <summary>Null where nothing has been graded.</summary>
    public static ClassIndex? Read(string folder)
    {
        var path = Path.Combine(folder, FileName);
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
        ReportFolder.WriteFile(
            Path.Combine(folder, FileName),
            JsonSerializer.Serialize(this, JsonStyle.Indented) + "\n"
        );
}
