using System.Text;
using Tkf91.Grader.Export;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Tests;

/// <summary>No grade reaches the wrong student. The submissions have 10, 20, 30… points, in the order given.</summary>
public sealed class SheetMatchingTests : IDisposable
{
    private const string People = "Identifier,Full name,Status",
        Teams = $"{People},Group";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(Teams, "A,,Gruppe 2.1|B,,Gruppe 21|C,,Gruppe 2.1", "Gruppe 2.1_2", "10 - 10")]
    [InlineData(Teams, "A,,Gruppe 2.1|B,,Gruppe 21", "Gruppe 2.1_2|Gruppe 21_1", "10 20")]
    [InlineData(Teams, "A,,Gruppe 2/1|B,,Gruppe 21", "Gruppe 21_2", "- -")]
    [InlineData(Teams, "A,,Gruppe 2/1", "Gruppe 21_2", "-")]
    [InlineData(Teams, "A,,Team_A|B,,team a|C,,Default group", "Team A_2|Default group", "10 - 20")]
    [InlineData(Teams, "A,,Twins|B,,Twins", "Twins_1|Twins_2", "- -")]
    [InlineData(Teams, "Team Player,,Team 2", "Team 1_1", "-")]
    [InlineData(Teams, "A,,G|B,,G", "G-A_1|G-B_2", "10 20")]
    [InlineData(Teams, "A,,B|B,,A", "A_1|B_2", "10 20")]
    [InlineData("Identifier,Full name,Department,Group", "A,Red,Blue|B,Blue,Red", "Red_1", "- 10")]
    [InlineData("Identifier,Status,Group", ",Red|,Blue|,Red", "Red_2", "10 - 10")]
    [InlineData("Identifier,Status", "|", "Participant_2", "- 10")]
    [InlineData("Identifier,Status", "|", "Teilnehmerin_2|Teilnehmerin_1", "20 10")]
    [InlineData("Identifier,Status", "|", "Real Name_2", "- 10")]
    [InlineData(People, "Some Body,|Any Body,", "Gruppe 1_2|Gruppe 2_1", "- -")]
    [InlineData("Identifier,Full name,Username", "A,student.one|B,student.one2", "student.one_2|A_1", "20 10")]
    [InlineData(People, "student.one,|student.one2,", "student.one_1", "10 -")]
    [InlineData(People, "Old Name,|Same,", "Married Since_1|Same_2", "10 20")]
    [InlineData(People, "student.one,|student.one2,|Student One,", "/student.one", "10 - -")]
    [InlineData(People, "Zoë,|Twin,|Twin,|Jo,", "/Zoe\u0308|/Twin|/Jo|/Jo (2)", "10 - - -")]
    [InlineData(People, "Both,", "/Both|Both_1", "20")]
    public void On_Moodle_an_id_wins_and_a_name_must_be_exact_and_unique(
        string header,
        string rows,
        string folders,
        string grades
    )
    {
        var lines = rows.Split('|').Select((row, index) => $"Participant {index + 1},{row},,100\n");
        var book = Gradebook.FromMoodle(Sheet($"{header},Grade,Maximum Grade\n{string.Concat(lines)}"), null);
        var names = folders
            .Split('|')
            .Select(name => name.StartsWith('/') ? name : $"{name}_assignsubmission_file/a.c");

        var (entered, remarks) = Fill(book, new MoodleNames(), names);

        Assert.Equal(grades, entered);
        var empty = book.Participants.Zip(grades.Split(' ')).Where(row => row.Second == "-");
        Assert.All(empty, row => Assert.Contains(remarks, remark => remark.Who.Contains($"{row.First}")));
    }

    [Theory]
    [InlineData("P 1,A,x,Red,,100\nP 2,B,x,Blue,,100\n", null, "10 -")]
    [InlineData("P 1,A,Blue,Red,,100\nP 2,B,Red,Blue,,100\n", null, "- -")]
    [InlineData("P 1,A,Blue,Red,,100\nP 2,B,Red,Blue,,100\n", "Kikundi", "10 -")]
    public void The_column_of_teams_is_found_in_any_language_or_asked_for(
        string rows,
        string? groupTitle,
        string grades
    )
    {
        var book = Gradebook.FromMoodle(Sheet($"Nambari,Jina,Idara,Kikundi,Alama,Upeo\n{rows}"), null, groupTitle);

        Assert.Equal(grades, Fill(book, new MoodleNames(), ["Red_2_assignsubmission_file/a.c"]).Grades);
    }

    [Fact]
    public void On_Canvas_an_excused_student_stays_so_and_the_sheet_settles_which_number_is_an_id()
    {
        var book = Gradebook.FromCanvas(
            Sheet(
                "LastName,FirstName,ID,Section,Work (5)\nPoints Possible,,,,100\n"
                    + "Doe,Jo,7,A,EX\nStranger,Al,101,A,\nGroup,101,1008,A,\nMail,By,9,A,\n"
            ),
            null
        );
        string[] files = ["doejo_7_1000_a.c", "group_101_1008_50011_a.c", "/Mail, By"];

        var (grades, remarks) = Fill(book, new CanvasNames([.. files.Select(Item)]), files);

        Assert.Equal("EX - 20 30", grades);
        Assert.Contains(new("Excused (EX), and left so", "Doe, Jo (7), line 3: has 10 points"), remarks);
    }

    private static Item Item(string path) => new(path, () => Stream.Null);

    private Sheet Sheet(string text) => new(folder.Write($"{Guid.NewGuid()}.csv", Encoding.UTF8.GetBytes(text)));

    /// <param name="paths">As in a download. One that starts with a slash is a plain folder.</param>
    private (string Grades, IReadOnlyList<Remark> Remarks) Fill(
        Gradebook book,
        IDownloadNames names,
        IEnumerable<string> paths
    )
    {
        Report Of(string path, int index) =>
            Samples.Fault with
            {
                Submission = path.TrimStart('/'),
                Origin = names.Read(Item(path))?.Origin,
                Points = 10 * (index + 1),
                MaxPoints = 100,
            };

        var (_, remarks) = GradeFilling.Fill(book, [.. paths.Select(Of)]);
        var rows = Sheet(Encoding.UTF8.GetString(book.Sheet.ToBytes())).Rows.TakeLast(book.Participants.Count);
        var grades = rows.Select(row => row[book.GradeColumn] is "" ? "-" : row[book.GradeColumn].Replace(".00", ""));
        return (string.Join(' ', grades), remarks);
    }
}
