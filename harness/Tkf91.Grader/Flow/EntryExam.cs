using Tkf91.Grader.Build;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Diagnose;
using Tkf91.Grader.Input;
using Tkf91.Grader.Judge;
using Tkf91.Grader.Quality;
using Tkf91.Grader.Quality.Vectors;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Run;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;
using Tkf91.Reference.Model;
using Tkf91.Runner;

namespace Tkf91.Grader.Flow;

/// <param name="HiddenEvidence">For the instructor alone.</param>
internal sealed record Exam(EntryResult Result, IReadOnlyList<Finding> Findings, IReadOnlyList<Finding> HiddenEvidence);

/// <summary>Runs, judges and diagnoses one entry.</summary>
/// <param name="fresh">The cases that were made for this submission.</param>
internal sealed class EntryExam(BuiltSubmission built, string entry, Course course, Lazy<Suite> fresh)
{
    /// <param name="search">Null if the entry was not even looked for.</param>
    public Exam Take(EntrySearch? search)
    {
        if (built.Failures.TryGetValue(entry, out var failure))
            return NotSat(EntryStatus.Failed, Finding.Of(failure));
        if (search is not { Callable: true })
            return NotSat(EntryStatus.Missing, Missing(search?.Candidates ?? []));
        if (!built.Needs(entry).IsOnThisCpu())
        {
            var note = Finding.Note(
                "skipped",
                "This CPU lacks instructions that the entry needs, so it was not graded."
            );
            return NotSat(EntryStatus.Skipped, note);
        }

        var exam = SitAll();
        return search.Departures is [_, ..] ? exam with { Findings = [.. exam.Findings, Tolerated(search)] } : exam;
    }

    private static List<JudgedCase> CasesOf(IEnumerable<JudgedGroup> groups) =>
        [.. groups.SelectMany(group => group.Cases)];

    private static List<JudgedCase> TiesOf(IEnumerable<JudgedGroup> groups) =>
        CasesOf(groups.Where(group => group.Name == Suite.TieGroup));

    private Exam NotSat(EntryStatus status, Finding finding) =>
        new(new(entry, status), [finding with { Entry = entry }], []);

    private Exam SitAll()
    {
        var open = Sit(course.Suite);
        var further = SitFresh(open);
        var cases = CasesOf([.. open, .. further]);
        var (ties, findings) = Explain(cases, TiesOf(open), TieOrderJudge.Judge(TiesOf(open), TiesOf(further)));

        // Hidden cases run in processes and folders of their own, so nothing that they leave can show in a later run.
        var hidden = course.Hidden is null ? [] : Sit(course.Hidden);
        var hiddenFailures = CasesOf(hidden).FindAll(item => !item.Passed);
        if (hiddenFailures.Count > 0)
            findings.Add(OfHidden(hiddenFailures, CasesOf(hidden).Count));

        var (vectors, vectorFindings) = ExamineVectors(cases.FindAll(item => item.Passed));
        var result = Result([.. open, .. further, .. hidden], ties) with { Vectors = vectors };
        return new(result, [.. findings, .. vectorFindings], [.. Evidence(hiddenFailures)]);
    }

    private List<JudgedGroup> Sit(Suite suite)
    {
        var outcomes = SuiteRun.Run(built.Code, entry, suite, course.Limits);
        JudgedCase Judge(TestCase item) => AnswerJudge.Judge(item, outcomes[item.Name], course.Judging);
        return
        [
            .. suite.Groups.Select(group => new JudgedGroup(group.Name, group.Purpose, [.. group.Cases.Select(Judge)])),
        ];
    }

    // A group that is already lost needs no further cases, unless the tie order hangs on it.
    private List<JudgedGroup> SitFresh(List<JudgedGroup> open)
    {
        var undecided = open.Where(group =>
                group.Passed || (group.Name == Suite.TieGroup && TieOrderJudge.CanJudge(group.Cases))
            )
            .Select(group => group.Name)
            .ToList();
        if (!course.HasFreshCases || undecided.Count == 0)
            return [];
        return Sit(
            fresh.Value with
            {
                Groups = [.. fresh.Value.Groups.Where(group => undecided.Contains(group.Name))],
            }
        );
    }

    private (TieOrderResult Ties, List<Finding> Findings) Explain(
        List<JudgedCase> cases,
        List<JudgedCase> tieCases,
        TieOrderResult ties
    )
    {
        var hasWrongOrder = ties.Status == TieOrderStatus.Wrong;
        if (!hasWrongOrder && cases.TrueForAll(item => item.Passed))
            return (ties, []);

        var findings = Explanations.OrVerdicts(entry, cases, () =>
        {
            using var trials = new Trials(built.Code, entry, course);
            var diagnosis = new Diagnosis(trials, cases, course.Judging);
            var wrongOrder = hasWrongOrder ? diagnosis.OfWrongTieOrder(tieCases, ties) : null;
            return wrongOrder is null ? diagnosis.Findings() : [.. diagnosis.Findings(), wrongOrder];
        });

        // Another mistake can favour an order by accident, and then none is named.
        var isInDoubt =
            hasWrongOrder && cases.Exists(item => !item.Passed) && findings.All(finding => finding.Code != "tie-order");
        return (isInDoubt ? ties with { Status = TieOrderStatus.NotJudged } : ties, [.. findings]);
    }

    private EntryResult Result(List<JudgedGroup> groups, TieOrderResult ties)
    {
        var failed = groups.Where(group => !group.Passed).Select(group => group.Name).ToList();
        if (ties.Status == TieOrderStatus.Wrong)
            failed.Add(Rubric.TieOrder);

        // Fresh cases count with the open group whose name they have.
        var counts = groups
            .GroupBy(group => (group.Name, group.Purpose))
            .Select(same =>
            {
                var cases = CasesOf(same);
                var failures = cases
                    .Where(item => !item.Passed)
                    .CountBy(item => Spelling.Kebab(item.Verdict))
                    .ToDictionary();
                return new GroupResult(
                    same.Key.Name,
                    same.Key.Purpose,
                    cases.Count,
                    cases.Count(item => item.Passed),
                    failures
                );
            });
        return new(entry, failed.Count == 0 ? EntryStatus.Passed : EntryStatus.Failed)
        {
            Groups = [.. counts],
            FailsOnlyMinorGroups = failed.Count > 0 && failed.TrueForAll(course.IsMinor),
            TieOrder = ties,
        };
    }

    // A wrong entry earns part of its points too, so it must be vector code as well.
    private (VectorEvidence? Vectors, List<Finding> Findings) ExamineVectors(List<JudgedCase> passed)
    {
        var (vectors, finding) =
            entry != EntryNames.Scalar && passed.Count > 0
                ? Vectorization.Examine(built, entry, [.. passed.Select(item => item.Case.Problem)], course)
                : default;
        List<Finding> findings = finding is null ? [] : [finding];
        if (built.Needs(entry) > InstructionSets.ClaimedBy(entry) && vectors?.Status != VectorStatus.TooWide)
        {
            var message =
                $"The entry was built for {built.Needs(entry).Name()}, "
                + "since a file that it uses compiles under nothing less. That costs no points.";
            findings.Add(Finding.Note("wider-build", message) with { Entry = entry });
        }

        return (vectors, findings);
    }

    private Finding OfHidden(List<JudgedCase> failures, int total)
    {
        var verdicts = failures
            .CountBy(item => item.Verdict)
            .OrderBy(same => same.Key)
            .Select(same => $"{same.Value} {Spelling.Kebab(same.Key)}");
        return new(
            "hidden-cases",
            entry,
            $"The entry fails {failures.Count} of {total} hidden cases: {string.Join(", ", verdicts)}."
        );
    }

    private IEnumerable<Finding> Evidence(List<JudgedCase> hiddenFailures) =>
        from item in hiddenFailures.OrderBy(item => item.Case.Problem.Letters).DistinctBy(item => item.Verdict)
        select new Finding(
            item.Verdict.Code(),
            entry,
            "The shortest hidden case with this verdict. Keep it from students."
        )
        {
            Detail = item.Reason,
            Example = Example.Of(item, entry, item.Case, (item.Outcome as Fault)?.Printed),
        };

    private Finding Missing(string[] candidates) =>
        candidates.Length == 0
            ? Finding.Note("missing-entry", "No such entry was found.") with
            {
                Detail = FoundAndExpected([]),
            }
            : new("misdeclared-entry", entry, "The entry is not declared as the contract says.")
            {
                Detail = FoundAndExpected(candidates),
            };

    private Finding Tolerated(EntrySearch search) =>
        Finding.Note(
            "misdeclared-entry",
            "The entry is not declared as the contract says, but was graded all the same."
        ) with
        {
            Entry = entry,
            Detail = FoundAndExpected(search.Departures),
        };

    private string FoundAndExpected(string[] found) =>
        string.Concat(found.Select(declaration => $"Found     {SafeText.Shorten(declaration, 400)}\n"))
        + $"Expected  {built.Declaration(entry)}";

    private sealed record JudgedGroup(string Name, string Purpose, List<JudgedCase> Cases)
    {
        public bool Passed => Cases.TrueForAll(item => item.Passed);
    }
}
