using System.Runtime.Loader;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Flow;
using Tkf91.Grader.Hosting;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Records;
using Tkf91.Grader.Scoring;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;
using Tkf91.Runner;
using Tkf91.Runner.Entries;

namespace Tkf91.Grader.Tests;

/// <summary>
/// For tests of a judge or a diagnosis, whose sources neither hang nor end their process. Nothing is confined here, and
/// no limit holds.
/// </summary>
internal static class InProcess
{
    /// <summary>Runs, judges, diagnoses and scores the entries of C# sources that keep the contract exactly.</summary>
    public static Report Examine(this Sources sources, Course course)
    {
        var code = new LoadedCode(sources.Compile(), course.Contract);
        var seed = string.Concat(sources.Files.Values);
        var fresh = new Lazy<Suite>(() => FreshCases.For(course.Assignment, seed, course.Suite));
        var exams = course
            .Contract.Entries()
            .Where(code.Has)
            .Select(entry => new AnswerExam(code, entry, course).Take(fresh))
            .ToList();
        Assert.NotEmpty(exams);

        var observed = new Report
        {
            Submission = "student",
            View = course.Assignment.View,
            Status = exams.Exists(exam => exam.Result.Status == EntryStatus.Failed) ? Status.Failed : Status.Passed,
            Entries = [.. exams.Select(exam => exam.Result)],
            Findings = [.. exams.SelectMany(exam => exam.Findings)],
            Timed = false,
            Provenance = Provenance.Here("not hashed", Graded.Containment),
        };
        return Scorer.Score(observed, course.Rubric);
    }

    private sealed class LoadedCode(byte[] image, Contract contract) : IEntryCode
    {
        public bool Has(string entry)
        {
            using var session = new Session(image, contract, entry);
            return session.Function is not null;
        }

        public IEntrySession Open(string entry, Scrutiny scrutiny = Scrutiny.None) =>
            new Session(image, contract, entry);
    }

    /// <summary>Loads the assembly anew, so that its static fields start afresh as in a new process.</summary>
    private sealed class Session : IEntrySession
    {
        private readonly AssemblyLoadContext context = new("submission", isCollectible: true);
        private readonly FunctionDialect dialect;

        public Session(byte[] image, Contract contract, string entry)
        {
            dialect = new(contract);
            var types = context.LoadFromStream(new MemoryStream(image)).GetTypes();
            var method = types
                .Select(type => type.GetMethod(contract.MethodName(entry)))
                .SingleOrDefault(one => one is not null);
            Function = method is null ? null : new ManagedCall(contract, method).Bind();
        }

        public EntryCall Function { get; }

        public Outcome Call(Problem problem, TimeSpan limit)
        {
            // As after a trip through the pipe, the entry gets arrays of its own.
            var arguments = Array.ConvertAll(dialect.Arguments(problem), value => (value as Array)?.Clone() ?? value);
            try
            {
                return dialect.Read(Function(arguments).Results, problem);
            }
            catch (Exception thrown)
            {
                return Outcomes.Of(Thrown.AsReply(thrown), Graded.DefaultCourse.Sandbox.Quota);
            }
        }

        public string Finish() => "";

        public void Dispose() => context.Unload();
    }
}
