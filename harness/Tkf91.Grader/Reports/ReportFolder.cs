using System.Text.Json;
using Tkf91.Grader.Reports.Pages;

namespace Tkf91.Grader.Reports;

/// <summary>Writes results to disk. A reader never sees half a file.</summary>
internal static class ReportFolder
{
    public const string Json = "report.json";
    public const string Page = "report.html";
    public const string ClassPageName = "index.html";

    private const string ErrorBesideResult = "harness-error.json";
    private const int MarkdownWidth = 70;

    // With three bytes a letter, this still fits the 255 of most file systems.
    private const int LongestFolderName = 80;

    /// <summary>The folder of a submission's reports. The name stays as it is, unless some file system or shell would trip over it.</summary>
    public static string FolderName(string submission)
    {
        var name = string.Concat(SafeText.OneLine(submission).Select(letter => "/\\:*?\"<>|".Contains(letter) ? '_' : letter));
        name = (name.Length > LongestFolderName ? name[..LongestFolderName] : name).TrimEnd('.', ' ');
        return name is [] or ['.', ..] || name.ToLowerInvariant() is ClassPageName or "summary.md" or "summary.csv" or "readme.md" ? $"_{name}" : name;
    }

    /// <summary>Fails at once, rather than after the class is graded, if results cannot be written here.</summary>
    public static void Prepare(string folder)
    {
        try
        {
            Directory.CreateDirectory(folder);
            File.Create(Path.Combine(folder, $".{Guid.NewGuid():N}"), 1, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"nothing can be written to {folder}; choose another folder with --out. {error.Message}");
        }
    }

    /// <summary>Writes a submission's reports, and gives the one that now stands: a harness error never replaces a result.</summary>
    public static Report Write(string folder, Report report)
    {
        Directory.CreateDirectory(folder);
        if (report.Status == Status.HarnessError && TryRead(Path.Combine(folder, Json)) is { Status: not Status.HarnessError } earlier)
        {
            WriteFile(Path.Combine(folder, ErrorBesideResult), ToJson(report));
            return earlier;
        }

        WriteFile(Path.Combine(folder, "report.md"), ToMarkdown(report));
        WriteFile(Path.Combine(folder, Page), SubmissionPage.Render(report));
        WriteFile(Path.Combine(folder, Json), ToJson(report));
        File.Delete(Path.Combine(folder, ErrorBesideResult));
        return report;
    }

    /// <inheritdoc cref="ClassPage.Render"/>
    public static void WriteSummary(string folder, IReadOnlyList<Report> reports, IReadOnlyList<Report> faults)
    {
        var rows = ClassSummary.Rows(reports);
        WriteFile(Path.Combine(folder, ClassPageName), ClassPage.Render(reports, faults));
        WriteFile(Path.Combine(folder, "summary.md"), Templates.Render("summary.md", new { rows }));

        // Without a byte-order mark, Excel garbles accents in names.
        var csv = ClassSummary.Csv(rows);
        WriteFile(Path.Combine(folder, "summary.csv"), System.Text.Ascii.IsValid(csv) ? csv : $"\uFEFF{csv}");
    }

    public static string ToJson(Report report) => JsonSerializer.Serialize(report, JsonStyle.Indented) + "\n";

    public static string ToMarkdown(Report report) => Templates.Render("report.md", new { report, findings = FindingView.Of(report, MarkdownWidth) });

    public static void WriteFile(string path, string text)
    {
        var draft = $"{path}.{Guid.NewGuid():N}.tmp";
        try
        {
            File.WriteAllBytes(draft, System.Text.Encoding.UTF8.GetBytes(text));
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private static Report? TryRead(string path)
    {
        try
        {
            return JsonSerializer.Deserialize<Report>(File.ReadAllText(path), JsonStyle.Indented);
        }
        catch (Exception error) when (error is FileNotFoundException or JsonException)
        {
            return null;
        }
    }
}
