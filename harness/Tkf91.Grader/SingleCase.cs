using Tkf91.Grader.Build;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Diagnose;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Judge;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Suites;
using Tkf91.Runner;

namespace Tkf91.Grader;

/// <summary>One case for one entry, so that a student can look into a finding.</summary>
/// <param name="Before">A case that runs first in the same process.</param>
internal sealed record SingleCase(Submission Submission, string Entry, TestCase Case, TestCase? Before, Course Course)
{
    /// <exception cref="SubmissionException">The entry cannot be run.</exception>
    public (JudgedCase Judged, string Printed) Run() => WithEntry((built, _) =>
    {
        using var trials = new Trials(built.Code, Entry, Course);
        return trials.Alone(Case, Before);
    });

    /// <summary>The source of a program that makes the call itself, or for a program its command line.</summary>
    /// <exception cref="SubmissionException">The entry cannot be run.</exception>
    public string DebugProgram() => WithEntry((built, search) => built is ProgramSubmission program
        ? program.CommandLine(Example.Flags(Case.Problem with { Parameters = Case.Problem.Parameters with { Boundary = default } }))
        : Templates.Render(built is NativeSubmission ? "main.c" : "main.cs", new
        {
            Entry,
            Function = built is NativeSubmission ? EntryNames.FunctionName(Entry) : search.Candidates[0],
            Calls = new[] { Before, Case }.OfType<TestCase>().Select(item => item.Problem.ToCall()),
            Expected = new ShownAnswer(Case.Golden.LogScore, Case.Golden.AlignedA, Case.Golden.AlignedB),
        }).TrimEnd());

    private T WithEntry<T>(Func<BuiltSubmission, EntrySearch, T> use)
    {
        using var folder = new ScratchFolder();
        var (built, searches) = new Builder(Unwrapping.Read(Submission, Builder.IsCode).Files, folder, Course).Build(Course.Programs?.For(Submission));
        if (built.Failures.TryGetValue(Entry, out var failure))
            throw failure;

        var search = searches.FirstOrDefault(found => found.Entry == Entry && found.Callable)
            ?? throw new SubmissionException("missing-entry", $"The submission has no {Entry} entry that can be called. tkf91 check says more.", $"Expected  {built.Declaration(Entry)}");
        return built.Needs(Entry).IsOnThisCpu() ? use(built, search) : throw new InputException($"this CPU cannot run the {Entry} entry; use one with {built.Needs(Entry).Name()}.");
    }
}
