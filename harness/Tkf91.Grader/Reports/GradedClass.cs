using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Reports;

/// <param name="IsStale">Whether a later run of the submission met a harness error.</param>
internal sealed record StandingReport(Report Report, bool IsStale);

/// <summary>Reads back what <c>grade</c> wrote.</summary>
internal static class GradedClass
{
    public static IReadOnlyList<StandingReport> Read(string folder, Catalog catalog, Action<string> notify)
    {
        if (!File.Exists(Path.Combine(folder, ReportPaths.ClassIndex)))
        {
            throw new InputException(
                $"{folder} holds no graded class; run tkf91 grade first, or name the folder that it wrote."
            );
        }

        using var turn = FolderLock.Take(folder, notify);
        if (ClassIndex.Read(folder) is not { Complete: true } index)
        {
            throw new InputException(
                $"the last tkf91 grade into {folder} did not finish; "
                    + "run the same command again, and it goes on where it stopped."
            );
        }

        return [.. index.Submissions.Select(line => ReadOne(Path.Combine(folder, line.Folder), catalog))];
    }

    private static StandingReport ReadOne(string folder, Catalog catalog)
    {
        var path = Path.Combine(folder, ReportPaths.Json);
        var report = ReportFolder.Read(path)
            ?? throw new InputException($"{path} is missing or damaged; run tkf91 grade again.");
        var view = catalog.Named(report.Assignment, $"{path}: assignment").View;
        var isStale = File.Exists(Path.Combine(folder, ReportPaths.ErrorBesideResult));
        return new(report with { View = view }, isStale);
    }
}
