using System.Formats.Tar;
using System.IO.Compression;
using System.Text;
using Tkf91.Grader.Build;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Reference;

namespace Tkf91.Grader.Tests;

/// <summary>The shapes in which .NET work arrives.</summary>
public class SubmissionFormTests
{
    [Fact]
    public void Two_entries_of_one_name_are_not_chosen_between()
    {
        var twice = Sources.Plain.With(
            "Old.cs",
            Sources.Plain.Files["Aligner.cs"].Replace("class Aligner", "class Old")
        );

        var finding = Assert.Single(twice.Grade(Graded.SmallCourse).Errors());

        Assert.Equal(("ambiguous-files", "Aligner.cs\nOld.cs"), (finding.Code, finding.Detail));
    }

    [Theory]
    [InlineData("Empty.cs", "failed", "missing-entry")]
    [InlineData("notes.txt", "build-failed", "no-code")]
    public void A_submission_without_an_entry_does_not_pass(string file, string status, string code)
    {
        var report = Sources.Of(file, "").Grade(Graded.SmallCourse);

        Assert.Equal(
            (status, code, 0),
            (Spelling.Kebab(report.Status), Assert.Single(report.Errors()).Code, report.Points)
        );
    }

    [Fact]
    public void A_whole_project_folder_grades_like_its_sources_and_its_build_files_never_run()
    {
        using var elsewhere = new ScratchFolder();
        var marker = elsewhere.Combine("marker");
        var touch =
            $"""<Project InitialTargets="T"><Target Name="T"><Touch Files="{marker}" AlwaysCreate="true" /></Target></Project>""";
        using var folder = Sources
            .Plain.With(
                "Program.cs",
                "Console.WriteLine(Practical.Aligner.Tkf91(\"A\", \"C\", 1, 2, 0.1, [.25, .25, .25, .25]));"
            )
            .With("Work.csproj", touch)
            .With("Directory.Build.props", touch)
            .With("obj/Debug/Info.cs", "broken")
            .With("bin/Debug/Old.cs", "broken")
            .With("__MACOSX/._Aligner.cs", "broken")
            .With("tests/AlignerTests.cs", "using Xunit;\npublic class T { [Fact] public void F() { } }")
            .With("-o, an odd name.cs", "// café")
            .Save();
        File.WriteAllText(
            folder.Combine("Model.cs"),
            Sources.Plain.Files["Model.cs"].Replace("\n", "\r\n"),
            Encoding.Unicode
        );
        File.WriteAllText(
            folder.Combine("Aligner.cs"),
            Sources.Plain.Files["Aligner.cs"].Replace("deleted", "gelöscht"),
            Encoding.Latin1
        );

        Graded.At(folder.Path, Graded.SmallCourse).AssertPassed();
        Assert.False(File.Exists(marker));
    }

    [Fact]
    public void A_compiled_assembly_runs_with_the_libraries_beside_it()
    {
        using var folder = new ScratchFolder();
        var models = Sources.Plain.Without("Aligner.cs").Edit("internal", "public").Compile("Models");
        folder.Write("Models.dll", models);
        folder.Write("Work.dll", Sources.Plain.Without("Model.cs").Compile("Work", models));
        File.WriteAllText(folder.Combine("native.dll"), "not an assembly");
        Graded.At(folder.Path, Graded.SmallCourse).AssertPassed();

        File.Delete(folder.Combine("Models.dll"));
        Assert.Contains("Models", Assert.Single(Graded.At(folder.Path, Graded.SmallCourse).Errors()).Detail);
    }

    [Fact]
    public void Handing_in_the_reference_is_refused() =>
        Assert.Equal(
            "uses-reference",
            Assert.Single(Graded.At(typeof(Reference.Aligner).Assembly.Location).Errors()).Code
        );

    [Fact]
    public void Archives_and_single_files_grade_like_folders()
    {
        using var source = Sources.Plain.Save();
        using var handed = Sources.Solution("IntegerWeights.cs").Save();
        ZipFile.CreateFromDirectory(
            source.Path,
            handed.Combine("work.zip"),
            CompressionLevel.Fastest,
            includeBaseDirectory: true
        );
        using (var gzip = new GZipStream(File.Create(handed.Combine("work.tar.gz")), CompressionLevel.Fastest))
            TarFile.CreateFromDirectory(source.Path, gzip, includeBaseDirectory: false);

        var submissions = ClassFolder.All(handed.Path, "reports").Submissions;

        Assert.Equal(["IntegerWeights", "work", "work (2)"], submissions.Select(submission => submission.Name));
        Assert.All(submissions, submission => submission.Grade(Graded.SmallCourse).AssertPassed());
    }

    [Theory]
    [InlineData("../outside.cs", 1, "points outside")]
    [InlineData("zeros.cs", (SubmissionReader.MaxMegabytes << 20) + 1, "more than 128 MB")]
    [InlineData(null, 0, "damaged")]
    public void A_bad_archive_is_refused(string? entry, int length, string message)
    {
        using var folder = Sources.Of("work.zip", "PK, and then nonsense").Save();
        if (entry is not null)
        {
            using var zip = new ZipArchive(File.Create(folder.Combine("work.zip")), ZipArchiveMode.Create);
            using var content = zip.CreateEntry(entry, CompressionLevel.Fastest).Open();
            content.Write(new byte[length]);
        }

        var report = Graded.At(folder.Combine("work.zip"));

        Assert.Equal(Status.BuildFailed, report.Status);
        Assert.Contains(message, Assert.Single(report.Errors()).Message);
    }

    [Fact]
    public void An_entry_that_the_CPU_cannot_run_is_skipped_and_left_out_of_the_total()
    {
        using var course = new SmallClass();

        var run = Tool.RunApart(
            course.CheckCompiled(Sources.Example("all-three-entries")),
            "",
            ("DOTNET_EnableHWIntrinsic", "0")
        );

        Assert.Equal(0, run.ExitCode);
        Assert.StartsWith("Work: passed, 40 of 40 points", run.Output);
        Assert.Contains("note skipped (sse3, avx)", run.Output);
    }
}
