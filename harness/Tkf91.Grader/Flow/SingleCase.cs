using Tkf91.Grader.Build;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Diagnose;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Judge;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;
using Tkf91.Runner;

namespace Tkf91.Grader.Flow;

/// <summary>One case for one entry, so that a student can look into a finding.</summary>
/// <param name="Before">A case that runs first in the same process.</param>
internal sealed record SingleCase(Submission Submission, string Entry, TestCase Case, TestCase? Before, Course Course)
{
    /// <exception cref="SubmissionException">The entry cannot be run.</exception>
    public (JudgedCase Judged, string Printed) Run() =>
        WithEntry(
            (built, _) =>
            {
                using var trials = new Trials(built.Code, Entry, Course);
                return trials.Alone(Case, Before);
            }
        );

    /// <summary>The source of a program that makes the call itself, or for a program its command line.</summary>
    /// <exception cref="SubmissionException">The entry cannot be run.</exception>
    public string DebugProgram() =>
        WithEntry(
            (built, search) =>
                built is ProgramSubmission program
                    ? program.CommandLine(Entry, Case.Problem.ToCall())
                    : MainSource(built, search)
        );

    private string MainSource(BuiltSubmission built, EntrySearch search)
    {
        var isNative = built is NativeSubmission;
        var model = new
        {
            Entry,
            Function = isNative ? EntryNames.FunctionName(Entry) : search.Candidates[0],
            Calls = new[] { Before, Case }.OfType<TestCase>().Select(item => item.Problem.ToCall()),
            Expected = new ShownAnswer(Case.Golden.LogScore, Case.Golden.AlignedA, Case.Golden.AlignedB),
        };
        return Templates.Render(isNative ? "main.c" : "main.cs", model).TrimEnd();
    }

    private T WithEntry<T>(Func<BuiltSubmission, EntrySearch, T> use)
    {
        using var folder = new ScratchFolder();
        var files = Unwrapping.Read(Submission, Builder.IsCode).Files;
        var (built, searches) = new Builder(files, folder, Course).Build(Course.Programs?.For(Submission));
        if (built.Failures.TryGetValue(Entry, out var failure))
            throw failure;

        var search = searches.FirstOrDefault(found => found.Entry == Entry && found.Callable);
        if (search is null)
        {
            var message = $"The submission has no {Entry} entry that can be called. tkf91 check says more.";
            throw new SubmissionException("missing-entry", message, $"Expected  {built.Declaration(Entry)}");
        }

        var needed = built.Needs(Entry);
        if (!needed.IsOnThisCpu())
            throw new InputException($"this CPU cannot run the {Entry} entry; use one with {needed.Name()}.");
        return use(built, search);
    }
}
