using Tkf91.Grader.Build;
using Tkf91.Grader.Build.Binding;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Diagnose;
using Tkf91.Grader.Handout;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Flow;

/// <summary>One case for one entry, so that a student can look into a finding.</summary>
/// <param name="before">A case that runs first in the same process.</param>
internal sealed class SingleCase(Submission submission, string entry, TestCase item, TestCase? before, Course course)
{
    /// <exception cref="SubmissionException">The entry cannot be run.</exception>
    public (JudgedCase Judged, string Printed) Run()
    {
        using var folder = new ScratchFolder();
        using var trials = new Trials(Build(folder).Built.Code, entry, course);
        var (judged, printed) = trials.Alone(item, before);
        return (trials.WithExactLines(judged), printed);
    }

    /// <summary>The source of a program that makes the call itself, or for a program its command line.</summary>
    /// <exception cref="SubmissionException">The entry cannot be run.</exception>
    public string DebugProgram()
    {
        using var folder = new ScratchFolder();
        var prepared = Build(folder);
        var calling = new CallingProgram(course.Assignment, item, before);
        return prepared.Built switch
        {
            ProgramSubmission program => program.CommandLine(entry, item.Problem),
            NativeSubmission => MainInC(calling),
            _ => MainInCSharp(calling, method: prepared.SearchFor(entry)!.Candidates[0]),
        };
    }

    private string MainInCSharp(CallingProgram calling, string method) =>
        Templates.Render("main.cs", new { entry, Statements = calling.InCSharp(method) }).TrimEnd();

    private string MainInC(CallingProgram calling)
    {
        var function = course.Contract.FunctionName(entry);
        var declaration = CText.Declaration(course.Contract, function);
        return Templates
            .Render(
                "main.c",
                new
                {
                    entry,
                    declaration,
                    Statements = calling.InC(function),
                }
            )
            .TrimEnd();
    }

    private Prepared Build(ScratchFolder folder)
    {
        var files = Unwrapping.Read(submission, Builder.IsCode).Files;
        var prepared = new Builder(files, folder, course).Build(course.Programs?.For(submission));
        var built = prepared.Built;
        if (built.Failures.TryGetValue(entry, out var failure))
            throw failure;

        if (prepared.SearchFor(entry) is not { Callable: true })
        {
            var message = $"The submission has no {entry} entry that can be called. tkf91 check says more.";
            var expected = $"Expected  {built.Declaration(course.Contract, entry)}";
            throw new SubmissionException("missing-entry", message, expected);
        }

        var needed = built.Needs(entry);
        if (!needed.IsOnThisCpu())
            throw new InputException($"this CPU cannot run the {entry} entry; use one with {needed.Name()}.");

        return prepared;
    }
}
