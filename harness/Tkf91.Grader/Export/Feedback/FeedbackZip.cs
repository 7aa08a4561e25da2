using Tkf91.Grader.Common;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports.Pages;

namespace Tkf91.Grader.Export.Feedback;

/// <summary>Each student's report, under the name by which the platform knows whose it is.</summary>
/// <param name="Apart">Reports that would make the platform reject the rest, or reach the wrong student.</param>
internal sealed record FeedbackZip(List<OutputFile> Files, List<OutputFile> Apart, List<Remark> Remarks)
{
    private const string IliasFolder = "multi_feedback_tkf91";

    public static FeedbackZip Of(IReadOnlyList<Report> reports)
    {
        var platform = reports.Select(report => report.Origin?.Platform).FirstOrDefault(known => known is not null);
        var reportsById = reports.SelectMany(Recipients).CountBy(id => id).ToDictionary();
        var zip = new FeedbackZip([], [], []);
        foreach (var report in reports)
        {
            if (report.Origin is null && platform is { } known)
                zip.AddStranger(report, known);
            else if (reports.Count == 1 && IsTitle(report.Origin))
                zip.SetApart(report, "An older release took this folder for a student. Grade again");
            else if (Recipients(report).Any(id => reportsById[id] > 1))
                zip.SetApart(report, "Shares its id with another submission, so send the report yourself");
            else
                zip.Add(report);
        }

        return zip;
    }

    // An assignment's title such as WS_26_Sheet_3 looks like a student's folder, but lies at the top and has a number
    // for a first name. ILIAS would send its report to user 3.
    private static bool IsTitle(Origin? origin) =>
        origin is { Platform: Platform.Ilias }
        && origin.FeedbackPrefix == $"{origin.Name}/"
        && origin.Name.Split('_') is [_, [_, ..] firstName, _, _, ..]
        && firstName.All(char.IsAsciiDigit);

    private static IEnumerable<string> Recipients(Report report) =>
        report.Origin switch
        {
            { Members: { } members } => members.Select(IliasNames.IdOf),
            { Id: { } id } => [id],
            _ => [],
        };

    private static OutputFile InOwnFolder(Report report) =>
        Page($"{ReportPaths.FolderName(report.Submission)}/", report);

    private static OutputFile Page(string prefix, Report report) =>
        new(prefix + ReportPaths.Page, SubmissionPage.Render(report));

    private void SetApart(Report report, string why)
    {
        Apart.Add(InOwnFolder(report));
        Remarks.Add(new(why, report.Submission));
    }

    /// <summary>For a submission that the instructor added to the platform's download.</summary>
    private void AddStranger(Report report, Platform platform)
    {
        var target = platform == Platform.Ilias ? Apart : Files;
        target.Add(InOwnFolder(report));
        Remarks.Add(new($"Unknown to {platform.Title()}, so send the report yourself", report.Submission));
    }

    private void Add(Report report)
    {
        switch (report.Origin)
        {
            case null:
                Files.Add(InOwnFolder(report));
                break;
            case { Platform: Platform.Ilias } origin:
                foreach (var member in origin.Members ?? [origin.Name])
                    Files.Add(Page($"{IliasFolder}/{member}/", report));
                break;
            case { Platform: Platform.Canvas } origin:
                AddForCanvas(report, origin);
                break;
            case var origin:
                Files.Add(Page(origin.FeedbackPrefix, report));
                break;
        }
    }

    // Canvas shows feedback under the name of the student's own file, so it must be a file of that type.
    private void AddForCanvas(Report report, Origin origin)
    {
        if (origin.File is not { } name)
        {
            Files.Add(Page(origin.FeedbackPrefix, report));
            Remarks.Add(new("Graded by an older release, so the report may not open. Grade again", report.Submission));
            return;
        }

        Files.Add(new(origin.FeedbackPrefix + name, FeedbackFile.Named(name, report)));
        if (FileKinds.IsLibrary(name))
        {
            Remarks.Add(
                new("Gets a text under the name of a library; tell them to open it in an editor", report.Submission)
            );
        }
    }
}
