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
/// How repeatable is a speed mark? Grades one submission again and again, in turn with a copy that is 10% slower.
/// </summary>
internal static class Repeatability
{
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
        var original = Path.Combine(AppContext.BaseDirectory, "submission");
        using var slower = new ScratchFolder();
        slower.Write("Slower.cs", Encoding.UTF8.GetBytes(SlowerEntries));
        foreach (var file in Directory.GetFiles(original))
        {
            slower.Write(
                Path.GetFileName(file),
                Encoding.UTF8.GetBytes(
                    File.ReadAllText(file).Replace("public static unsafe class", "static unsafe class")
                )
            );
        }

        var course = CourseFile.Load(null, AllAssignments.Catalog);
        var (containment, sandbox) = ContainmentProbe.Run(course.Sandbox);
        (double Points, Estimate Speedup) Grade(string folder)
        {
            var provenance = Provenance.Here(suiteHash: "", containment);
            var pipeline = new Pipeline(course with { Sandbox = sandbox }, provenance, wantsTiming: true, _ => { });
            var result = pipeline.Grade(new Submission("submission", folder));
            var timing = result.Entries.MaxBy(entry => entry.Speedup)?.Timing
                ?? throw new InvalidOperationException(ReportFolder.ToMarkdown(result));
            Console.Write(
                $"{timing.Speedup.Value, 6:0.00}× ±{timing.Speedup.Uncertainty():0.0%} in {timing.Rounds} rounds, {result.Points} points   "
            );
            return (result.Points!.Value, timing.Speedup);
        }

        var runs = new List<((double Points, Estimate Speedup) Own, Estimate Slower)>();
        while (runs.Count < count)
        {
            runs.Add((Grade(original), Grade(slower.Path).Speedup));
            Console.WriteLine();
        }

        var speedups = runs.ConvertAll(run => run.Own.Speedup.Value);
        Console.WriteLine(
            $"speed-up: mean {speedups.Mean():0.00}, standard deviation {speedups.StandardDeviation() / speedups.Mean():0.0%}, "
                + $"furthest from the mean {speedups.Max(value => Math.Abs(value / speedups.Mean() - 1)):0.0%}"
        );
        Console.WriteLine($"points: {runs.Min(run => run.Own.Points)} to {runs.Max(run => run.Own.Points)}");
        Console.WriteLine(
            $"the slower copy, of {runs.Count}: lower speed-up {runs.Count(run => run.Slower.Value < run.Own.Speedup.Value)}, "
                + $"lower place {runs.Count(run => Ranking.Place(run.Slower, [run.Own.Speedup]) > 1)}"
        );
    }
}
