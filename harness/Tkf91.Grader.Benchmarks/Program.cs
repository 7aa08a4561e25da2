using System.CommandLine;
using Tkf91.Grader.Benchmarks;
using Tkf91.Grader.Benchmarks.Mutation;
using Tkf91.Grader.Processes;
using Tkf91.Runner.Compiling;

// What is measured here is the grader's own measuring and explaining, so BenchmarkDotNet has no part in it.
CompileHost.UseRoslynIn(Path.GetDirectoryName(DotNet.Compiler)!);

var runs = new Option<int>("--runs") { DefaultValueFactory = _ => 20 };
var repeatability = new Command("repeatability", "Grade a small class again and again.") { runs };
repeatability.SetAction(given => Repeatability.Run(given.GetValue(runs)));

var before = new Argument<FileInfo>("before")
{
    Description = "The tkf91.dll of an earlier build.",
}.AcceptExistingOnly();
var after = new Argument<FileInfo>("after") { Description = "The tkf91.dll of this one." }.AcceptExistingOnly();
var students = new Option<int>("--class") { Description = "Grade so many students instead of checking one." };
var waiting = new Command("waiting", "Time whole commands of two builds in turn.") { before, after, runs, students };
waiting.SetAction(given =>
{
    using var benchmark = new Waiting(
        new(given.GetRequiredValue(before).FullName),
        new(given.GetRequiredValue(after).FullName)
    );
    if (given.GetValue(students) is > 0 and var size)
        benchmark.CompareClass(size);
    else
        benchmark.CompareChecks(given.GetValue(runs));
});

var count = new Option<int>("--count") { Description = "For each solution.", DefaultValueFactory = _ => 100 };
var seed = new Option<int>("--seed") { DefaultValueFactory = _ => 1 };
var only = new Option<string>("--only")
{
    Description = "A pattern that picks among them.",
    DefaultValueFactory = _ => "",
};
var mutants = new Command("mutants", "Diagnose small changes to correct solutions.") { count, seed, only };
mutants.SetAction(given =>
    MutationBenchmark.Run(given.GetValue(count), given.GetValue(seed), given.GetRequiredValue(only))
);

var power = new Command("power", "Count how often biased samplers of alignments are caught.") { runs };
power.SetAction(given => SamplerPower.Run(gradings: given.GetValue(runs)));

var seconds = new Option<double>("--seconds") { Description = "For each run.", DefaultValueFactory = _ => 10 };
var samplers = new Command("samplers", "Compare the Markov chains edge and mixed.") { runs, seconds };
samplers.SetAction(given => SamplerRace.Run(families: given.GetValue(runs), given.GetValue(seconds)));

var searches = new Command("search-rates", "Bound how often a correct cross-entropy solution fails.") { runs };
searches.SetAction(given => SearchRates.Run(suites: given.GetValue(runs)));

var curves = new Command("curve-rates", "Estimate how often a correct homology curve fails.") { runs };
curves.SetAction(given => CurveRates.Run(suites: given.GetValue(runs)));

return new RootCommand { repeatability, waiting, mutants, power, samplers, searches, curves }
    .Parse(args)
    .Invoke();
