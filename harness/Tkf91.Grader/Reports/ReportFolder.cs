using System.Text.Json;
using Tkf91.Grader.Reports.Pages;

namespace Tkf91.Grader.Reports;

/// <summary>Writes results to disk. A reader never sees half a file.</summary>
internal static class ReportFolder
{
    public const string Json = "report.json";
    public const string Page = "report.html";
    public const string ClassPageName = "index.html";
    public const string ErrorBesideResult = "harness-error.json";

    private const string Markdown = "report.md",
        DraftEnding = ".tkf91-draft";
    private const int MarkdownWidth = 70;

    // With three bytes a letter, this still fits the 255 of most file systems.
    private const int LongestFolderName = 80;

    /// <summary>What <see cref="Write"/> may write.</summary>
    public static IReadOnlyList<string> FileNames { get; } = [Json, Page, Markdown, ErrorBesideResult];

    /// <summary>
    /// The folder of a submission's reports. The name stays as it is, unless some file system or shell would trip over
    /// it.
    /// </summary>
    public static string FolderName(string submission)
    {
        var name = string.Concat(
            SafeText.OneLine(submission).Select(letter => "/\\:*?\"<>|".Contains(letter) ? '_' : letter)
        );
        name = (name.Length > LongestFolderName ? name[..LongestFolderName] : name).TrimEnd('.', ' ');
        return
            name is [] or ['.', ..]
            || name.ToLowerInvariant()
                is ClassPageName
                    or "summary.md"
                    or "summary.csv"
                    or "readme.md"
                    or Results.ClassIndex.FileName
                    or Results.ClassResults.EvidenceFolder
            ? $"_{name}"
            : name;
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
            throw new InputException($"nothing can be written to {folder}; choose another folder. {error.Message}");
        }
    }

    /// <summary>
    /// Writes a submission's reports, and gives the one that now stands: a harness error never replaces a result.
    /// </summary>
    public static Report Write(string folder, Report report)
    {
        Directory.CreateDirectory(folder);
        if (
            report.Status == Status.HarnessError
            && Read(Path.Combine(folder, Json)) is { Status: not Status.HarnessError } earlier
        )
        {
            WriteFile(Path.Combine(folder, ErrorBesideResult), ToJson(report));
            return earlier;
        }

        WriteFile(Path.Combine(folder, Markdown), ToMarkdown(report));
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
        WriteFile(Path.Combine(folder, "summary.csv"), ClassSummary.CsvFile(rows));
    }

    public static string ToJson(Report report) => JsonSerializer.Serialize(report, JsonStyle.Indented) + "\n";

    public static string ToMarkdown(Report report) =>
        Templates.Render("report.md", new { report, findings = FindingView.Of(report, MarkdownWidth) });

    public static void WriteFile(string path, string text) => WriteFile(path, System.Text.Encoding.UTF8.GetBytes(text));

    public static void WriteFile(string path, byte[] content)
    {
        if (
            new FileInfo(path) is { Exists: true } old
            && old.Length == content.Length
            && File.ReadAllBytes(path).AsSpan().SequenceEqual(content)
        )
        {
            return;
        }

        var draft = Path.Combine(
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!).FullName,
            $".{Guid.NewGuid():N}{DraftEnding}"
        );
        try
        {
            // On disk before it gets its name, so that a power cut cannot leave an empty result.
            using (
                var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Read, bufferSize: 0)
            )
            {
                stream.Write(content);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    /// <summary>Removes what a grader that was killed had half written.</summary>
    public static void RemoveDrafts(string folder)
    {
        foreach (
            var draft in Directory.EnumerateFiles(
                folder,
                $".*{DraftEnding}",
                new EnumerationOptions
                {
                    RecurseSubdirectories = true,
                    MaxRecursionDepth = 2,
                    AttributesToSkip = FileAttributes.ReparsePoint,
                }
            )
        )
        {
            File.Delete(draft);
        }
    }

    /// <summary>Null if it is missing or damaged.</summary>
    public static Report? Read(string path)
    {
        try
        {
            using var json = JsonDocument.Parse(File.ReadAllText(path));
            return json.RootElement.GetProperty("formatVersion").GetInt32() > Report.CurrentVersion
                ? throw new InputException($"{path} was written by a newer grader; update this one.")
                : json.Deserialize<Report>(JsonStyle.Indented);
        }
        catch (Exception error)
            when (error
                    is FileNotFoundException
                        or DirectoryNotFoundException
                        or JsonException
                        or KeyNotFoundException
                        or InvalidOperationException
            )
        {
            return null;
        }
    }
}
