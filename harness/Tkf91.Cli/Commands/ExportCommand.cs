using System.CommandLine;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Export;
using Tkf91.Grader.Input;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Results;

namespace Tkf91.Cli.Commands;

internal sealed class ExportCommand : Command
{
    private readonly Argument<string> reports = new("reports") { Description = "The folder that grade wrote.", DefaultValueFactory = _ => "reports" };
    private readonly Option<string> moodle = new("--moodle") { Description = "Fill in a copy of this grading worksheet.", HelpName = "csv" };
    private readonly Option<string> canvas = new("--canvas") { Description = "Fill in a copy of this gradebook.", HelpName = "csv" };
    private readonly Option<string> column = new("--column") { Description = "The column that takes the grades, if that is unclear.", HelpName = "title" };
    private readonly Option<bool> gradescope = new("--gradescope") { Description = "Write an autograder for Gradescope instead. It needs no reports." };
    private readonly Option<string> output = new("--out") { Description = "Where the files go.", HelpName = "dir", DefaultValueFactory = _ => "export" };
    private readonly CourseOptions course = new();

    public ExportCommand()
        : base("export", "Write what goes back to the platform: grades, feedback, or an autograder.")
    {
        Add(reports);
        foreach (var option in (Option[])[moodle, canvas, column, gradescope, output, course.File])
            Add(option);
        SetAction(Run);
    }

    private IEnumerable<string> ChangedSinceGrading(ParseResult parsed)
    {
        var (graded, courseFile) = (File.GetLastWriteTimeUtc(Path.Combine(parsed.GetRequiredValue(reports), ClassIndex.FileName)), parsed.GetValue(course.File) ?? CourseFile.FileName);
        return new[] { courseFile, CourseFile.Beside(courseFile, Adjustments.FileName) }.Where(path => File.GetLastWriteTimeUtc(path) > graded);
    }

    private int Run(ParseResult parsed)
    {
        var (worksheet, gradebook, folder) = (parsed.GetValue(moodle), parsed.GetValue(canvas), parsed.GetRequiredValue(output));
        if (new[] { worksheet is not null, gradebook is not null, parsed.GetValue(gradescope) }.Count(given => given) > 1)
            throw new InputException("give only one of --moodle, --canvas and --gradescope.");

        var written = new List<string[]>();
        void Write(string name, byte[] content, string what)
        {
            ReportFolder.Prepare(folder);
            ReportFolder.WriteFile(Path.Combine(folder, name), content);
            written.Add([Path.Combine(folder, name), what]);
        }

        List<Remark> remarks = [];
        if (parsed.GetValue(gradescope))
        {
            Write("autograder.zip", Bundles.Autograder(CourseFile.Load(course.Find(parsed))), "for Gradescope's 'Configure Autograder'; it holds any hidden suite");
        }
        else
        {
            var results = ClassResults.Read(parsed.GetRequiredValue(reports), Screen.Message);
            List<Report> all = [.. results.Select(result => result.Report)];
            remarks.AddRange(results.Where(result => result.IsStale).Select(result => new Remark("From an earlier run, since the last one met a harness error", result.Report.Submission)));
            remarks.AddRange(all.Where(report => report.Points is null).Select(report => new Remark("Not graded, and so without feedback", report.Submission)));

            remarks.AddRange(ChangedSinceGrading(parsed).Select(path => new Remark("Changed since the last tkf91 grade, and so not in these points. Run grade again", path)));

            var book = worksheet is not null ? Gradebook.FromMoodle(new(worksheet), parsed.GetValue(column)) : gradebook is not null ? Gradebook.FromCanvas(new(gradebook), parsed.GetValue(column)) : null;
            if (book is not null)
            {
                var (filled, more) = GradeFilling.Fill(book, all);
                if (filled == 0)
                    throw new InputException($"no graded submission fits a row of {book.Sheet.Path}. Take the sheet from the same assignment and platform as the download.");
                remarks.AddRange(more);
                Write($"{Spelling.Kebab(book.Platform)}-upload.csv", book.Sheet.ToBytes(), $"your sheet, with {Spelling.Count(filled, "grade")} under '{book.GradeTitle}'");
            }

            var graded = all.FindAll(report => report.Points is not null);
            Write("feedback.zip", Bundles.Feedback(graded), Spelling.Count(graded.Count, "report"));
            Write("grades.csv", ClassSummary.CsvFile(ClassSummary.Rows(all)), "the class's table");
        }

        Screen.Result(TextTable.Format(written));
        foreach (var same in remarks.GroupBy(remark => remark.Heading, remark => SafeText.OneLine(remark.Who)))
            Screen.Result($"\n{same.Key}:\n{TextTable.Indent(string.Join('\n', same), 2)}");
        return ExitCode.Done;
    }
}
