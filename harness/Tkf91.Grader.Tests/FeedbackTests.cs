using System.Text;
using System.Text.Json;
using Tkf91.Grader.Build;
using Tkf91.Grader.Common;
using Tkf91.Grader.Export;
using Tkf91.Grader.Export.Feedback;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Tests;

public sealed class FeedbackTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void On_ILIAS_every_member_gets_a_report_exactly_three_parts_deep()
    {
        var released = JsonSerializer.Deserialize<Origin>(
            """{ "platform": "ilias", "id": "9", "name": "E_F_ef_9", "late": false, "feedbackPrefix": "S/" }""",
            JsonStyle.Indented
        );
        var team = From(new(Platform.Ilias, null, "Team 7", false, "S/Team 7/") { Members = ["A_B_ab_7", "C_D_cd_8"] });

        var zip = FeedbackZip.Of([team, From(released), From(null) with { Submission = "by mail" }]);

        Assert.Equal(
            [
                "multi_feedback_tkf91/A_B_ab_7/report.html",
                "multi_feedback_tkf91/C_D_cd_8/report.html",
                "multi_feedback_tkf91/E_F_ef_9/report.html",
            ],
            zip.Files.Select(file => file.Path)
        );
        Assert.Equal("by mail/report.html", Assert.Single(zip.Apart).Path);
        var table = TeamMembers.CsvFile([team with { Points = 12, MaxPoints = 75 }]);
        Assert.Contains("C_D_cd_8,8,Team 7,12,75", Encoding.UTF8.GetString(table));
    }

    [Fact]
    public void A_title_that_an_older_release_took_for_a_student_sends_nothing_to_the_user_of_that_number() =>
        Assert.Empty(FeedbackZip.Of([From(new(Platform.Ilias, "3", "WS_26_Sheet_3", false, "WS_26_Sheet_3/"))]).Files);

    [Fact]
    public void Two_submissions_with_one_id_send_nothing_to_it()
    {
        var first = new Origin(Platform.Canvas, "7", "doe", false, "doe_7_1_");

        var zip = FeedbackZip.Of([From(first), From(first with { Name = "roe", FeedbackPrefix = "roe_7_2_" })]);

        Assert.Empty(zip.Files);
        Assert.Equal(["doe/report.html", "roe/report.html"], zip.Apart.Select(file => file.Path));
    }

    [SkippableTheory]
    [InlineData("a.c", "cc", "cc -fsyntax-only -x c f && cat f")]
    [InlineData("Work.dll", "sh", "cat f")]
    [InlineData("w.zip", "unzip", "unzip -p f report.html")]
    [InlineData("w.docx", "unzip", "unzip -p f word/document.xml")]
    [InlineData("w.tar-1.gz", "tar", "tar xzOf f report.html")]
    [InlineData("w.tar.bz2", "bzip2", "tar xjOf f report.html")]
    [InlineData("w.txz", "xz", "tar xJOf f report.html")]
    [InlineData("w.7z", "7z", "7z e -so f report.html")]
    [InlineData("w.rar", "7z", "7z e -so f report.html")]
    [InlineData("w.pdf", "pdftotext", "pdftotext f -")]
    public void On_Canvas_the_report_opens_as_the_type_of_the_students_file(string name, string tool, string open)
    {
        Needs.Tools("sh", tool);
        var report = Samples.Failing with
        {
            Origin = new(Platform.Canvas, "7", "doe", false, "doe_7_90_") { File = name },
        };

        var file = Assert.Single(FeedbackZip.Of([report]).Files);

        Assert.Equal($"doe_7_90_{name}", file.Path);
        folder.Write("f", file.Content);
        var opened = Tool.Execute(["/bin/sh", "-c", open], folder.Path).Expect(0);
        Assert.Contains("two mistakes", opened.Output);
        Assert.Equal("", opened.Errors);
    }

    private static Report From(Origin origin) => Samples.Fault with { Submission = origin?.Name, Origin = origin };
}
