using System.CommandLine;
using Tkf91.Assignments;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Export;
using Tkf91.Grader.Export.Feedback;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;

namespace Tkf91.Cli.Commands;

internal sealed class ExportCommand : Command
{
    private readonly Argument<string> reports = new("reports")
    {
        Description = "The folder that grade wrote.",
        DefaultValueFactory = _ => "reports",
    };

    private readonly Option<string> moodle = Text("--moodle", "csv", "Fill in a copy of this grading worksheet.");
    private readonly Option<string> canvas = Text("--canvas", "csv", "Fill in a copy of this gradebook.");

    private readonly Option<string> column = Text(
        "--column",
        "title",
        "The column that takes the grades, if that is unclear."
    );

    private readonly Option<string> groupColumn = Text(
        "--group-column",
        "title",
        "The column of Moodle's worksheet that names the teams, if that is unclear."
    );

    private readonly Option<bool> gradescope = new("--gradescope")
    {
        Description = "Write an autograder for Gradescope instead. It needs no reports.",
    };

    private readonly Option<bool> similarity = new("--similarity")
    {
        Description = "Write the graded sources and the starter for JPlag and Dolos instead.",
    };

    private readonly Option<string> output = new("--out")
    {
        Description = "Where the files go.",
        HelpName = "dir",
        DefaultValueFactory = _ => "export",
    };

    private readonly CourseOptions course = new();

    public ExportCommand()
        : base("export", "Write what goes back to the platform: grades, feedback, or an autograder.")
    {
        Add(reports);
        this.AddAll(moodle, canvas, column, groupColumn, gradescope, similarity, output, course.File);
        SetAction(Run);
    }

    private static Option<string> Text(string name, string helpName, string description) =>
        new(name) { Description = description, HelpName = helpName };

    private static IEnumerable<Remark> Remarks(string heading, IEnumerable<string> subjects) =>
        subjects.Select(subject => new Remark(heading, subject));

    private static void Show(IEnumerable<Remark> remarks)
    {
        foreach (var group in remarks.GroupBy(remark => remark.Heading))
        {
            var students = string.Join('\n', group.Select(remark => SafeText.OneLine(remark.Who)));
            Screen.Result($"\n{group.Key}:\n{TextTable.Indent(students, 2)}");
        }
    }

    /// <returns>The path of the filled copy.</returns>
    private static string WriteSheet(Gradebook book, List<Report> all, ExportFolder folder, List<Remark> remarks)
    {
        var (filled, more) = GradeFilling.Fill(book, all);
        if (filled == 0 && GradeFilling.AreStrangers(more))
        {
            throw new InputException(
                $"no graded submission fits a row of {book.Sheet.Path}. Take the sheet from the same assignment and "
                    + "platform as the download. A plain folder must be named exactly as its student is in the sheet."
            );
        }

        remarks.AddRange(more);
        var what = $"your sheet, with {Spelling.Count(filled, "grade")} under '{book.GradeTitle}'";
        return folder.Write($"{Spelling.Kebab(book.Platform)}-upload.csv", book.Sheet.ToBytes(), what);
    }

    /// <returns>The path of the zip.</returns>
    private static string WriteFeedback(List<Report> all, ExportFolder folder, List<Remark> remarks)
    {
        var zip = FeedbackZip.Of(all.FindAll(report => report.Points is not null));
        remarks.AddRange(zip.Remarks);
        var path = folder.Write("feedback.zip", Bundles.Zip(zip.Files), Spelling.Count(zip.Files.Count, "report"));
        if (zip.Apart.Count > 0)
        {
            var purpose = $"{Spelling.Count(zip.Apart.Count, "report")} not to upload";
            folder.Write("feedback-by-hand.zip", Bundles.Zip(zip.Apart), purpose);
        }

        return path;
    }

    private int Run(ParseResult parsed)
    {
        bool[] targets =
        [
            parsed.GetValue(moodle) is not null,
            parsed.GetValue(canvas) is not null,
            parsed.GetValue(gradescope),
            parsed.GetValue(similarity),
        ];
        if (targets.Count(isGiven => isGiven) > 1)
            throw new InputException("give only one of --moodle, --canvas, --gradescope and --similarity.");

        var folder = new ExportFolder(parsed.GetRequiredValue(output));
        if (parsed.GetValue(gradescope))
            ExportAutograder(parsed, folder);
        else if (parsed.GetValue(similarity))
            ExportSources(parsed);
        else
            ExportResults(parsed, folder);
        return ExitCode.Done;
    }

    private void ExportAutograder(ParseResult parsed, ExportFolder folder)
    {
        var loaded = CourseFile.Load(course.Find(parsed), AllAssignments.Catalog);
        folder.Write(
            "autograder.zip",
            Bundles.Autograder(loaded),
            "for Gradescope's 'Configure Autograder'; it holds any hidden suite"
        );
        Screen.Result($"{folder.Table()}\n\n{GradescopeNeeds.Of(loaded).Advice()}");
    }

    private void ExportSources(ParseResult parsed)
    {
        var graded = parsed.GetRequiredValue(reports);
        var results = GradedClass.Read(graded, AllAssignments.Catalog, Screen.Message);
        var names = results.Select(result => result.Report.Submission);
        SimilarityExport.Run(graded, names, parsed.GetRequiredValue(output));
    }

    private void ExportResults(ParseResult parsed, ExportFolder folder)
    {
        var results = GradedClass.Read(parsed.GetRequiredValue(reports), AllAssignments.Catalog, Screen.Message);
        List<Report> all = [.. results.Select(result => result.Report)];
        var stale = results.Where(result => result.IsStale).Select(result => result.Report.Submission);
        var ungraded = all.Where(report => report.Points is null).Select(report => report.Submission);
        var changed = ChangedSinceGrading(parsed);
        List<Remark> remarks =
        [
            .. Remarks("From an earlier run, since the last one met a harness error", stale),
            .. Remarks("Not graded, and so without feedback", ungraded),
            .. Remarks("Changed since the last tkf91 grade, and so not in these points. Run grade again", changed),
        ];

        var book = ReadSheet(parsed);
        var sheet = book is null ? null : WriteSheet(book, all, folder, remarks);
        var feedback = WriteFeedback(all, folder, remarks);
        var summary = ClassSummary.Of(all, ClassIndex.Read(parsed.GetRequiredValue(reports))!.HeadToHead);
        if (summary.Warning is { } warning)
            Screen.Message(warning);
        folder.Write("grades.csv", summary.CsvFile(), "the class's table");
        if (all.Exists(report => report.Origin?.Members is not null))
            folder.Write("members.csv", TeamMembers.CsvFile(all), "the points of each member of a team");

        Screen.Result(folder.Table());
        Show(remarks);

        var source = all.Select(report => report.Origin?.Platform).FirstOrDefault(known => known is not null);
        if ((book?.Platform ?? source) is { } platform)
        {
            var steps = UploadSteps.For(platform, sheet, source == platform ? feedback : null);
            Screen.Result($"\n{string.Join('\n', steps)}");
        }
    }

    private Gradebook? ReadSheet(ParseResult parsed)
    {
        if (parsed.GetValue(moodle) is { } worksheet)
            return Gradebook.FromMoodle(new(worksheet), parsed.GetValue(column), parsed.GetValue(groupColumn));
        if (parsed.GetValue(canvas) is { } gradebook)
            return Gradebook.FromCanvas(new(gradebook), parsed.GetValue(column));
        return null;
    }

    private IEnumerable<string> ChangedSinceGrading(ParseResult parsed)
    {
        var graded = File.GetLastWriteTimeUtc(Path.Combine(parsed.GetRequiredValue(reports), ReportPaths.ClassIndex));
        var courseFile = parsed.GetValue(course.File) ?? CourseFile.FileName;
        string[] settings = [courseFile, CourseFile.Beside(courseFile, Adjustments.FileName)];
        return settings.Where(path => File.GetLastWriteTimeUtc(path) > graded);
    }
}
