using System.Text;
using MathNet.Numerics.Statistics;
using Tkf91.Assignments;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Flow;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Scoring;

namespace Tkf91.Grader.Benchmarks;

/// <summary>
/// How repeatable is a speed mark? Grades a class again and again: two examples, and a copy that is 10% slower.
/// </summary>
internal static class Repeatability
{
    private const string Slower = "slower";

    private const string SlowerEntries = """
        public static class Slower
        {
            public static (double, string, string) Tkf91(string a, string b, double l, double m, double t, double[] pi) => Slowly(Wavefront.Solution.Tkf91, a, b, l, m, t, pi);
            public static (double, string, string) Tkf91Sse3(string a, string b, double l, double m, double t, double[] pi) => Slowly(Wavefront.Solution.Tkf91Sse3, a, b, l, m, t, pi);
            public static (double, string, string) Tkf91Avx(string a, string b, double l, double m, double t, double[] pi) => Slowly(Wavefront.Solution.Tkf91Avx, a, b, l, m, t, pi);

            static (double, string, string) Slowly(Func<string, string, double, double, double, double[], (double, string, string)> entry, string a, string b, double l, double m, double t, double[] pi)
            {
                var start = System.Diagnostics.Stopwatch.GetTimestamp();
                var answer = entry(a, b, l, m, t, pi);
                for (var end = start + (System.Diagnostics.Stopwatch.GetTimestamp() - start) * 11 / 10; System.Diagnostics.Stopwatch.GetTimestamp() < end;) { }
                return answer;
            }
        }
        """;

    public static void Run(int count)
    {
        using var folder = new ScratchFolder();
        static string Hidden(string text) => text.Replace("public static unsafe class", "static unsafe class");
        List<Submission> submissions =
        [
            new(Examples.InCSharp, Examples.Copy(Examples.InCSharp, folder.Combine("original"), text => text)),
            new(Slower, Examples.Copy(Examples.InCSharp, folder.Combine(Slower), Hidden)),
            new(Examples.InC, Examples.Copy(Examples.InC, folder.Combine("c"), text => text)),
        ];
        folder.Write($"{Slower}/Slower.cs", Encoding.UTF8.GetBytes(SlowerEntries));

        var course = CourseFile.Load(null, AllAssignments.Catalog);
        var (containment, sandbox) = ContainmentProbe.Run(course.Sandbox);
        var provenance = Provenance.Here(suiteHash: "", containment);
        var runs = Enumerable
            .Range(0, count)
            .Select(_ => Grade(submissions, course with { Sandbox = sandbox }, provenance))
            .ToList();

        foreach (var (index, submission) in submissions.Index())
            Summarize(submission.Name, runs.ConvertAll(run => run.Reports[index]));
        Console.WriteLine($"the slower copy has a lower place in {runs.Count(HasLowerPlace)} of {count} runs");
    }

    private static Standings Grade(List<Submission> submissions, Course course, Provenance provenance)
    {
        using var reports = new ScratchFolder();
        var pipeline = new Pipeline(course, provenance, wantsTiming: true, _ => { })
        {
            Store = new(reports.Path, course, provenance, again: _ => false),
        };
        var standings = new ClassGrading(pipeline, reports.Path).Grade(submissions, Console.WriteLine).Standings;
        var figures = standings
            .Reports.Select(TimingOf)
            .Select(timing =>
                $"{timing.Speedup.Value, 6:0.00}× ±{timing.Speedup.Uncertainty():0.0%} in {timing.Rounds} rounds"
            );
        var duels = standings.Duels.Select(duel => $"{duel.Faster} beats {duel.Slower} by {duel.Ratio.Value:0.00}");
        Console.WriteLine(string.Join("   ", figures.Concat(duels)));
        return standings;
    }

    private static TimingResult TimingOf(Report report) =>
        report.Fastest()?.Timing ?? throw new InvalidOperationException(ReportFolder.ToMarkdown(report));

    private static bool HasLowerPlace(Standings standings)
    {
        var places = Ranking.Places(standings.Reports, standings.Duels);
        return places[Slower] > places[Examples.InCSharp];
    }

    private static void Summarize(string name, List<Report> reports)
    {
        var speedups = reports.ConvertAll(report => TimingOf(report).Speedup);
        var (mean, deviation) = speedups.Select(speedup => speedup.Value).MeanStandardDeviation();
        var holding = speedups.Count(speedup => speedup.Low <= mean && mean <= speedup.High);
        var width = speedups.Select(speedup => speedup.Uncertainty()).Median();
        Console.WriteLine(
            $"{name}: mean {mean:0.00}, standard deviation {deviation / mean:0.0%}, median interval ±{width:0.0%}, "
                + $"{holding} intervals hold the mean, points {reports.Min(one => one.Points)} to {reports.Max(one => one.Points)}"
        );
    }
}
