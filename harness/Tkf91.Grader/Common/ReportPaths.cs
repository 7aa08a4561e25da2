namespace Tkf91.Grader.Common;

/// <summary>The names of the files and folders in a class's folder of reports.</summary>
internal static class ReportPaths
{
    public const string ClassPage = "index.html";
    public const string ClassIndex = "class.json";
    public const string SummaryMarkdown = "summary.md";
    public const string SummaryCsv = "summary.csv";

    /// <summary>Holds all that shows a hidden case.</summary>
    public const string InstructorOnly = "instructor-only";

    /// <summary>Holds the plans and the logs of Slurm's jobs.</summary>
    public const string Jobs = ".slurm";

    public const string Json = "report.json";
    public const string Page = "report.html";
    public const string Markdown = "report.md";
    public const string ErrorBesideResult = "harness-error.json";

    // With three bytes a letter, this still fits the 255 of most file systems.
    private const int LongestFolderName = 80;

    private static readonly string[] Reserved =
    [
        ClassPage,
        ClassIndex,
        SummaryMarkdown,
        SummaryCsv,
        InstructorOnly,
        "readme.md",
    ];

    /// <summary>The files that one submission's folder may hold.</summary>
    public static IReadOnlyList<string> OfSubmission { get; } = [Json, Page, Markdown, ErrorBesideResult];

    /// <summary>The submission's name, unless some file system or shell would trip over it.</summary>
    public static string FolderName(string submission)
    {
        var letters = SafeText.OneLine(submission).Select(letter => "/\\:*?\"<>|".Contains(letter) ? '_' : letter);
        var name = string.Concat(letters.Take(LongestFolderName)).TrimEnd('.', ' ');
        var isUnfit = name is [] or ['.', ..] || Reserved.Contains(name.ToLowerInvariant());
        return isUnfit ? $"_{name}" : name;
    }
}
