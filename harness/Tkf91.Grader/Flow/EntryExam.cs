using Tkf91.Grader.Build;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Quality.Vectors;
using Tkf91.Grader.Records;
using Tkf91.Grader.Suites;
using Tkf91.Runner;

namespace Tkf91.Grader.Flow;

/// <summary>Examines one entry: whether it is there and can run, its answers, and its instructions.</summary>
/// <param name="fresh">The cases that were made for this submission.</param>
internal sealed class EntryExam(BuiltSubmission built, string entry, Course course, Lazy<Suite> fresh)
{
    /// <param name="search">Null if the entry was not even looked for.</param>
    public Exam Take(EntrySearch? search)
    {
        if (built.Failures.TryGetValue(entry, out var failure))
            return NotRun(EntryStatus.Failed, Finding.Of(failure));
        if (search is not { Callable: true })
            return NotRun(EntryStatus.Missing, Missing(search?.Candidates ?? []));
        if (!built.Needs(entry).IsOnThisCpu())
        {
            var note = Finding.Note(
                "skipped",
                "This CPU lacks instructions that the entry needs, so it was not graded."
            );
            return NotRun(EntryStatus.Skipped, note);
        }

        var exam = RunAll();
        return search.Departures.Length > 0 ? exam.With(Tolerated(search)) : exam;
    }

    private Exam NotRun(EntryStatus status, Finding finding) =>
        new(new(entry, status), [finding with { Entry = entry }]);

    private Exam RunAll()
    {
        var exam = new AnswerExam(built.Code, entry, course).Take(fresh);

        // A wrong entry earns part of its points too, so it must be vector code as well.
        if (entry != EntryNames.Scalar && exam.Answered.Count > 0)
        {
            var (vectors, finding) = Vectorization.Examine(built, entry, exam.Answered, course);
            exam = exam.With(finding) with { Result = exam.Result with { Vectors = vectors } };
        }

        var isBuiltWider = built.Needs(entry) > InstructionSets.ClaimedBy(entry);
        return isBuiltWider && exam.Result.Vectors?.Status != VectorStatus.TooWide ? exam.With(WiderBuild()) : exam;
    }

    private Finding WiderBuild()
    {
        var message =
            $"The entry was built for {built.Needs(entry).Name()}, "
            + "since a file that it uses compiles under nothing less. That costs no points.";
        return Finding.Note("wider-build", message) with { Entry = entry };
    }

    private Finding Missing(string[] candidates)
    {
        var finding =
            candidates.Length == 0
                ? Finding.Note("missing-entry", "No such entry was found.")
                : new("misdeclared-entry", entry, "The entry is not declared as the contract says.");
        return finding with { Detail = FoundAndExpected(candidates) };
    }

    private Finding Tolerated(EntrySearch search)
    {
        const string Message = "The entry is not declared as the contract says, but was graded all the same.";
        return Finding.Note("misdeclared-entry", Message) with
        {
            Entry = entry,
            Detail = FoundAndExpected(search.Departures),
        };
    }

    private string FoundAndExpected(string[] found) =>
        string.Concat(found.Select(declaration => $"Found     {SafeText.Shorten(declaration, 400)}\n"))
        + $"Expected  {built.Declaration(course.Contract, entry)}";
}
