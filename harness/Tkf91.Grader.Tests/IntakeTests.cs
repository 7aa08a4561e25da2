using System.Text;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Export;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Seam;
using Tkf91.Reference;
using static Tkf91.Grader.Tests.Rosters;

namespace Tkf91.Grader.Tests;

/// <summary>Who handed in what, as platforms and people pack it.</summary>
public sealed class IntakeTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Archives_that_all_start_with_a_course_number_are_not_one_student_on_Canvas()
    {
        var work = Packed.Zip([("a.c", "a")]);

        var roster = Read(("bio_2400055_1001_one.zip", work), ("bio_2400055_1002_two.zip", work));

        Assert.Equal("bio_2400055_1001_one: a.c | bio_2400055_1002_two: a.c", Describe(roster));
    }

    [Fact]
    public void One_late_file_on_ILIAS_makes_its_team_late_and_a_member_without_files_is_known()
    {
        var roster = Read(
            ("S/Team 7/A_B_ab_7/a.c", "#include \"a.h\""),
            ("S/Team 7/C_D_cd_8/Late Submission - a.h", "h"),
            ("S/Team 7/E_F_ef_9/", ""),
            ("S/Team 8/G_H_gh_10/a.c", "#include \"a.h\""),
            ("S/Team 8/G_H_gh_10/Words unknown - a.h", "h")
        );

        Assert.Equal("Team 7: a.c a.h | Team 8: a.c a.h", Describe(roster));
        Assert.Equal([true, false], roster.Submissions.Select(team => team.Origin.Late));
        Assert.Equal(["A_B_ab_7", "C_D_cd_8", "E_F_ef_9"], roster.Submissions[0].Origin.Members);
    }

    [Fact]
    public void A_source_that_was_saved_as_text_is_marked()
    {
        var submission = Read(("one/a.cs", "a"), ("one/old.cs.txt", "b"), ("two/a.cs", "a")).Submissions[0];

        Assert.Equal([false, true], Unwrap(submission).Files.Select(file => file.WasSavedAsText));
    }

    [Fact]
    public void An_unpacked_download_and_one_that_lies_alone_in_a_folder_read_the_same()
    {
        var zip = folder.Write(
            "alone/download.zip",
            Packed.Zip(
                ("One_7_assignsubmission_file/a.cs", "a"),
                ("Two_8_assignsubmission_file/w.zip", Packed.Zip(("w/in.tgz", Packed.TarGz(("b.cs", "b")))))
            )
        );
        System.IO.Compression.ZipFile.ExtractToDirectory(zip, folder.Combine("unpacked"));

        Assert.All([zip, folder.Combine("alone"), folder.Combine("unpacked")], path =>
            Assert.Equal("One (7): a.cs | Two (8): w/b.cs", Describe(ClassFolder.All(path, "reports")))
        );
    }

    [Fact]
    public void Names_that_a_zip_holds_in_a_Windows_code_page_keep_their_accents() =>
        Assert.Equal(
            "Grön: ä.cs | Grün: ä.cs",
            Describe(
                ClassFolder.All(
                    folder.Write(
                        "class.zip",
                        Packed.Zip(
                            CodePagesEncodingProvider.Instance.GetEncoding(850),
                            [("Grün/ä.cs", "a"), ("Grön/ä.cs", "b")]
                        )
                    ),
                    "reports"
                )
            )
        );

    [SkippableFact]
    public void Names_on_disk_that_are_no_UTF8_are_read_all_the_same()
    {
        Needs.Tools("sh");
        try
        {
            Tool.Execute(
                    [
                        "/bin/sh",
                        "-c",
                        @"for n in 'Gr\374n' 'Gr\366n'; do d=$(printf $n); mkdir $d; echo a > $d/$(printf '\344.cs'); done",
                    ],
                    folder.Path
                )
                .Expect(0);

            Assert.Equal("Grön: ä.cs | Grün: ä.cs", Describe(ClassFolder.All(folder.Path, "reports")));
        }
        finally
        {
            Tool.Execute(["/bin/sh", "-c", "rm -r Gr*"], folder.Path);
        }
    }

    [Fact]
    public void What_is_wrong_with_one_students_files_is_refused_for_that_student_alone()
    {
        var flipped = Packed.Zip(("a.cs", "right text"));
        flipped[flipped.AsSpan().IndexOf("right"u8)] = (byte)'l';
        var roster = Read(
            ("climbs/../../a.cs", "a"),
            ("copies/a.cs", "a"),
            ("copies/a (1).cs", "a"),
            ("cut.tar.gz", Packed.TarGz(("a.cs", string.Join(' ', Enumerable.Range(0, 9000))))[..2000]),
            ("flipped.zip", flipped),
            ("inner link.tgz", Packed.TarGz(("lib/a.txt", "a"), ("src/a.cs", new Packed.Link("../lib/a.txt")))),
            ("link.tgz", Packed.TarGz(("a.cs", new Packed.Link("../copies/a.cs")))),
            ("other kind/work.rar", "Rar!"),
            ("two archives/new.zip", Packed.Zip(("a.cs", "new"))),
            ("two archives/old.zip", Packed.Zip(("a.cs", "old"))),
            ("versions/a.cs", "old"),
            ("versions/a (2).cs", "new"),
            ("with data/code.zip", Packed.Zip(("a.cs", "a"))),
            ("with data/data.zip", Packed.Zip(("a.fasta", "a"))),
            ("zip link.zip", Packed.Zip(("a.cs", new Packed.Link(folder.Combine("elsewhere")))))
        );

        Assert.Equal(
            "climbs: unreadable | copies: a.cs | cut: unreadable | flipped: unreadable | inner link: lib/a.txt src/a.cs | link: unreadable | other kind: unreadable | "
                + "two archives: new.zip/a.cs=new.zip/a.cs old.zip/a.cs=new.zip/a.cs | versions: a (2).cs=a.cs a.cs=a.cs | with data: a.cs data.zip | zip link: unreadable",
            Describe(roster)
        );
    }

    [SkippableFact]
    public void A_link_in_a_folder_cannot_borrow_another_students_work()
    {
        Needs.Tools("sh");
        var honest = folder.Write("honest/a.cs", [1]);
        File.CreateSymbolicLink(
            Path.Combine(Directory.CreateDirectory(folder.Combine("borrower")).FullName, "a.cs"),
            honest
        );

        Assert.Equal("borrower: unreadable | honest: a.cs", Describe(ClassFolder.All(folder.Path, "reports")));
    }

    [Fact]
    public void Sources_uploaded_beside_an_archive_of_other_sources_are_not_chosen_between() =>
        Assert.Equal(
            "Other (2): a.cs=a.cs w.zip/w/a.cs=a.cs | Same (1): a.cs w.zip",
            Describe(
                Read(
                    ("Same_1_assignsubmission_file/a.cs", "a"),
                    ("Same_1_assignsubmission_file/w.zip", Packed.Zip(("w/a.cs", "a"))),
                    ("Other_2_assignsubmission_file/a.cs", "a"),
                    ("Other_2_assignsubmission_file/w.zip", Packed.Zip(("w/a.cs", "b")))
                )
            )
        );

    private Roster Read(params (string Path, object Content)[] entries) =>
        ClassFolder.All(folder.Write("download.zip", Packed.Zip(entries)), "reports");
}
