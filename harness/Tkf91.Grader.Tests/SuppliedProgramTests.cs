using Tkf91.Grader.Build;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Runner.Entries;

namespace Tkf91.Grader.Tests;

/// <summary>Programs that were handed in without a submission.toml.</summary>
public class SuppliedProgramTests
{
    private static readonly string Manifest = Sources.Example("program").Files["submission.toml"];

    private static Sources Undescribed => Sources.Example("program").Without("submission.toml").In("wrapped/work");

    [SkippableFact]
    public void A_folder_with_a_Makefile_and_no_entry_gets_a_draft_that_works()
    {
        Needs.Tools("make", "cc");
        var sources = Undescribed.Edit("log-likelihood: ", "");

        var finding = Assert.Single(sources.Grade(Graded.OneCaseCourse).Errors());

        Assert.Contains("it needs a submission.toml", finding.Message);
        sources.With("wrapped/work/submission.toml", finding.Detail).Grade(Graded.OneCaseCourse).AssertClean();
    }

    [SkippableFact]
    public void The_instructors_file_for_the_class_serves_those_without_an_entry_and_one_for_a_student_always_does()
    {
        Needs.Tools("make", "cc");
        using var forClass = Sources.Of("programs/all.toml", Manifest).Save();
        using var forOne = Sources
            .Of("programs/student.toml", Manifest)
            .With("programs/all.toml", "program.command = ['false']")
            .Save();

        Undescribed.With("write-up.pdf", "").Grade(With(forClass)).AssertClean();
        Assert.Equal("C# sources", Sources.Plain.Grade(With(forClass)).Provenance.SubmissionKind);
        Undescribed.With("wrapped/work/submission.toml", "nonsense").Grade(With(forOne)).AssertClean();
    }

    [Fact]
    public void A_mistake_in_the_instructors_file_is_the_instructors()
    {
        using var folder = Sources.Of("programs/7.toml", "[program]\ncomand = ['./a']").Save();
        var programs = With(folder).Programs;
        Submission Student(string id) => new("Name", "") { Origin = new(Platform.Moodle, id, "Name", false, "") };

        programs.RequireStudents([Student("7")]);
        Assert.Contains(
            "7.toml fits nobody",
            Assert.Throws<InputException>(() => programs.RequireStudents([Student("77")])).Message
        );
        Assert.Contains(
            "7.toml, line 2: program.comand",
            Assert
                .Throws<InputException>(() => Builder.RequireSound(Graded.DefaultCourse with { Programs = programs }))
                .Message
        );
    }

    private static Course With(ScratchFolder folder) =>
        Graded.OneCaseCourse with
        {
            Programs = new(folder.Combine(SuppliedPrograms.Folder)),
        };
}
