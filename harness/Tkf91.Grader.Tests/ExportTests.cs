using System.Text;
using System.Xml.Linq;
using Tkf91.Grader.Export;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Tests;

public sealed class ExportTests : IDisposable
{
    private const string Header = "Identifier,Full name,Group,Grade,Maximum Grade\n";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("utf-8", "Identifier,Full name,Grade,Maximum Grade\nParticipant 7,Zoë,{0},100.00", "87.50")]
    [InlineData(
        "utf-8",
        "\uFEFF\"Identifier\",\"Full name\",\"Grade\",\"Maximum Grade\"\r\n\"Participant 7\",\"Zoë\",\"{0}\",\"100.00\"\r\n\r\n",
        "87.50"
    )]
    [InlineData("utf-8", "ID,Name,Bewertung,Bestwertung\nTeilnehmer/in7,Zoë,\"{0}\",\"20,00\"\n", "17,50")]
    [InlineData(
        "windows-1252",
        "sep=;\r\nID;Name;Bewertung;Bestwertung\r\nTeilnehmer/in7;Zoë;{0};100\r\n;;;\r\n",
        "87,50"
    )]
    [InlineData("windows-1251", "Итоги\nID;Имя;Оценка;Максимум\n-;-;-;-\nУчастник 7;Зоя;{0};100,00\n", "87,50")]
    [InlineData("shift_jis", "ID,氏名,評点,最大評点\n参加者 7,表 能子,{0},100.00\n", "87.50")]
    [InlineData(
        "utf-16",
        "\uFEFFKİMLİK\tAdı\tDurum\tNot\tEn Yüksek Not\nKatılımcı 7\tZoë\t=1+1\t{0}\t100,00\n",
        "87,50"
    )]
    public void A_worksheet_gains_its_grade_and_keeps_every_other_byte(string encoding, string sheet, string grade)
    {
        byte[] Bytes(string cell) =>
            (CodePagesEncodingProvider.Instance.GetEncoding(encoding) ?? Encoding.GetEncoding(encoding)).GetBytes(
                sheet.Replace("{0}", cell)
            );
        var book = Gradebook.FromMoodle(new(folder.Write("sheet.csv", Bytes(""))), null);

        GradeFilling.Fill(book, [From(Platform.Moodle, "7", "Zoë", 87.5)]);

        Assert.Equal(Bytes(grade), book.Sheet.ToBytes());
    }

    [Fact]
    public void A_team_is_found_by_its_name_and_its_id_gives_no_stranger_a_grade()
    {
        var (sheet, remarks) = Fill(
            "Participant 1,First Member,Team 1,,100\nParticipant 2,Second Member,Team 1,,100\nParticipant 3,Stranger,Team 12,,100\nParticipant 4,Loner,,,100\n",
            From(Platform.Moodle, "3", "Team 1", 50),
            From(Platform.Moodle, "4", "Unlisted Team", 60),
            From(Platform.Canvas, "3", "Stranger", 70)
        );

        Assert.Equal(
            "Participant 1,First Member,Team 1,50.00,100\nParticipant 2,Second Member,Team 1,50.00,100\nParticipant 3,Stranger,Team 12,,100\nParticipant 4,Loner,,,100\n",
            sheet
        );
        Assert.Equal(
            ["Unlisted Team", "Stranger", "Stranger (3), line 4", "Loner (4), line 5"],
            remarks.Select(remark => remark.Who)
        );
    }

    [Fact]
    public void Whatever_is_not_simply_entered_is_listed()
    {
        var (sheet, remarks) = Fill(
            "Participant 1,Unlucky,,40,100\nParticipant 2,Bonus,,,100\nParticipant 3,Regraded,,10,100\nParticipant 4,Untimed,,,100\nParticipant 5,By Mail,,,100\nParticipant 6,,,,100\n",
            From(Platform.Moodle, "1", "Unlucky", null),
            From(Platform.Moodle, "2", "Bonus", 103),
            From(Platform.Moodle, "3", "Regraded", 20),
            From(Platform.Moodle, "4", "Untimed", 60) with
            {
                MaxPoints = 75,
            },
            From(default, "", "By Mail", 30) with
            {
                Origin = null,
            },
            From(Platform.Moodle, "6", "Participant", 5)
        );

        Assert.Equal(
            ["40", "100.00", "20.00", "80.00", "30.00", "5.00"],
            sheet.TrimEnd().Split('\n').Select(line => line.Split(',')[3])
        );
        Assert.Equal(
            [
                "Left as it was after a harness error",
                "Cut to the sheet's maximum",
                "Replaced an earlier grade",
                "Scaled to the sheet's maximum",
            ],
            remarks.Select(remark => remark.Heading)
        );
    }

    [Fact]
    public void A_gradebook_that_a_spreadsheet_saved_with_semicolons_and_short_rows_is_filled_in_kind()
    {
        var book = Gradebook.FromCanvas(
            new(
                folder.Write(
                    "book.csv",
                    "Student;ID;Section;Work (5)\r\n;;;Manual Posting\r\nPoints Possible;;;1.000,00\r\nShort, Row;9,0\r\n"u8.ToArray()
                )
            ),
            null
        );

        GradeFilling.Fill(book, [From(Platform.Canvas, "9", "rowshort", 12.5)]);

        Assert.EndsWith("\r\nShort, Row;9,0;;125,00\r\n", Encoding.UTF8.GetString(book.Sheet.ToBytes()));
    }

    [Theory]
    [InlineData("Student,ID,Work (5)\nOne,9,\n", "is no Moodle grading worksheet")]
    [InlineData("PK\u0003\u0004", "is not a CSV file")]
    [InlineData(
        "Identifier,Full name,Grade,Scale\nParticipant 1,One,,\"No\nYes\"\n",
        "line 2: 'No\nYes', after the column 'Grade', is no maximum grade"
    )]
    [InlineData(
        "A,B,C,D,E,F\nP 1,One,,5,,100\n",
        "line 1: it is unclear which column takes the grades. Name it with --column. There are: 'C', 'E'."
    )]
    public void A_sheet_that_cannot_be_filled_safely_is_refused(string sheet, string message) =>
        Assert.Contains(
            message,
            Assert
                .Throws<InputException>(() =>
                    Gradebook.FromMoodle(new(folder.Write("sheet.csv", Encoding.UTF8.GetBytes(sheet))), null)
                )
                .Message
        );

    [Fact]
    public void A_gradebook_whose_points_possible_are_unreadable_is_not_filled_unscaled() =>
        Assert.Contains(
            "line 2: 'n/a' under 'Work (5)' is no number",
            Assert
                .Throws<InputException>(() =>
                    Gradebook.FromCanvas(
                        new(
                            folder.Write("book.csv", "Student,ID,Work (5)\nPoints Possible,,n/a\nOne,9,\n"u8.ToArray())
                        ),
                        null
                    )
                )
                .Message
        );

    [Fact]
    public Task What_CI_services_and_Gradescope_get() =>
        Verify(
            string.Join(
                "\n\n",
                [
                    .. GitHubActions.Annotations(Samples.Failing, file => $"src/{file}"),
                    JUnit.Of(Samples.Failing),
                    GradescopeResults.Of(Samples.Timed("fast", 12)),
                ]
            )
        );

    [Fact]
    public void A_students_text_cannot_break_the_XML_or_forge_a_workflow_command()
    {
        var report = Samples.Misbehaving with
        {
            Findings =
            [
                .. Samples.Misbehaving.Findings,
                new("compiler-warning", null, "100%0A \uFFFF")
                {
                    Severity = Severity.Warning,
                    File = "a,b::c.cs",
                    Line = 3,
                },
            ],
        };

        Assert.Contains("<b>x</b>", XDocument.Parse(JUnit.Of(report)).Descendants("failure").First().Value);
        var annotations = GitHubActions.Annotations(report, file => file).ToList();
        Assert.All(annotations, line => Assert.DoesNotMatch(@"[\x00-\x1f]|##\[", line));
        Assert.Equal(
            @"::warning file=a%2Cb%3A%3Ac.cs,line=3,title=warning compiler-warning::a,b::c.cs, line 3: 100%250A \uFFFF",
            annotations[^1]
        );
    }

    private static Report From(Platform platform, string id, string name, double? points) =>
        Samples.Fault with
        {
            Submission = name,
            Origin = new(platform, id, name, false, ""),
            Points = points,
            MaxPoints = 100,
        };

    private (string Sheet, IReadOnlyList<Remark> Remarks) Fill(string rows, params Report[] reports)
    {
        var book = Gradebook.FromMoodle(new(folder.Write("sheet.csv", Encoding.UTF8.GetBytes(Header + rows))), null);
        var (_, remarks) = GradeFilling.Fill(book, reports);
        return (Encoding.UTF8.GetString(book.Sheet.ToBytes())[Header.Length..], remarks);
    }
}
