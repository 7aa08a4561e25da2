using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;
using MathNet.Numerics.Statistics;
using Tkf91.Assignments;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;
using Tkf91.Runner.Compiling;

namespace Tkf91.Grader.Benchmarks.Mutation;

/// <summary>How often does the diagnosis find a mistake that nobody listed, and is it ever wrong?</summary>
internal static class MutationBenchmark
{
    /// <param name="count">So many mutants of each solution are tried.</param>
    /// <param name="only">A pattern for the description of those to try.</param>
    public static void Run(int count, int seed, string only)
    {
        foreach (var sameAssignment in Solution.All.GroupBy(solution => solution.AssignmentId))
        {
            var examiner = new Examiner(CourseOf(sameAssignment.Key));
            var mutants = sameAssignment.SelectMany(solution => Mutator.Shuffled(solution, seed).Take(count));
            var trials = ExamineAll(mutants.Where(mutant => Regex.IsMatch($"{mutant}", only)), examiner);
            foreach (var sameSolution in trials.GroupBy(trial => trial.Mutant.Solution.File))
                Summarize(sameSolution.Key, [.. sameSolution]);
            Summarize(sameAssignment.Key, trials);
        }
    }

    private static Course CourseOf(string assignment)
    {
        // A mutant that hangs would otherwise cost half a minute.
        var settings = $"assignment = '{assignment}'\n[limits]\ncase-seconds = 0.3\nseconds-per-million-cells = 0.3";
        using var folder = new ScratchFolder();
        var course = CourseFile.Load(
            folder.Write("course.toml", Encoding.UTF8.GetBytes(settings)),
            AllAssignments.Catalog
        );
        return course with
        {
            Sandbox = ContainmentProbe.Run(course.Sandbox).Sandbox,
            OwnCompiler = (order, output, _, _) => new EntryCompiler(new Workspace(order), output).CompileAll(),
        };
    }

    private static List<Trial> ExamineAll(IEnumerable<Mutant> mutants, Examiner examiner)
    {
        var oneByOne = Partitioner.Create(mutants, EnumerablePartitionerOptions.NoBuffering);
        var failing = oneByOne
            .AsParallel()
            .WithMergeOptions(ParallelMergeOptions.NotBuffered)
            .Select(examiner.Examine)
            .OfType<Trial>();
        List<Trial> trials = [];
        foreach (var trial in failing)
        {
            Show(trial);
            trials.Add(trial);
        }
        return trials;
    }

    private static void Show(Trial trial)
    {
        Console.WriteLine($"{trial.Mark} in {trial.DiagnosisTime.TotalSeconds:0.00} s: {trial.Mutant}");
        foreach (var finding in trial.Findings)
        {
            Console.WriteLine(
                $"    {finding.Code} [{string.Join(", ", finding.Rules ?? [])}] {finding.Message} {finding.Detail?.ReplaceLineEndings(" ")}"
            );
        }
    }

    private static void Summarize(string title, List<Trial> trials)
    {
        if (trials.Count == 0)
            return;

        var pointed = trials.Count(trial => trial.Mark == Mark.Pointed);
        var seconds = trials.ConvertAll(trial => trial.DiagnosisTime.TotalSeconds);
        Console.WriteLine(
            $"== {title}: {trials.Count} fail, {pointed} pointed ({(double)pointed / trials.Count:0.0%}), "
                + $"{trials.Count(trial => trial.OtherRulesNamed == 0)} to that rule alone, "
                + $"{trials.Count(trial => trial.Mark == Mark.False)} false; "
                + $"diagnosis {seconds.Median():0.00} s in the median, {seconds.Max():0.00} s at most"
        );
    }
}
