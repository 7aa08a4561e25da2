using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Tkf91.Reference.Benchmarks;

// An optional folder of FASTA files, then BenchmarkDotNet's own options.
var hasFolder = args.Length > 0 && !args[0].StartsWith('-');
var folder = hasFolder ? args[0] : Path.Combine(AppContext.BaseDirectory, "sequences");
try
{
    Workloads.LoadGenes(folder);
}
catch (IOException error)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}

if (!Parasail.IsInstalled)
    Console.Error.WriteLine("parasail is not installed, so it is left out. On Debian: apt-get install libparasail-dev");

// One process for all, so that the peer and every path meet the same allocator and the same inputs.
var config = DefaultConfig
    .Instance.AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithMaxIterationCount(20).AsDefault())
    .AddFilter(
        new SimpleFilter(benchmark =>
            benchmark.Descriptor.Type != typeof(AlignmentBenchmarks)
            || AlignmentBenchmarks.CanRun(benchmark.Descriptor.WorkloadMethod.Name)
        )
    )
    .AddFilter(
        new SimpleFilter(benchmark =>
            benchmark.Descriptor.Type == typeof(AlignmentBenchmarks)
            || LikelihoodBenchmarks.CanRun(benchmark.Descriptor.WorkloadMethod.Name)
        )
    )
    .WithOptions(ConfigOptions.DisableLogFile);
var options = args[(hasFolder ? 1 : 0)..];
var summaries = BenchmarkSwitcher
    .FromAssembly(typeof(Workloads).Assembly)
    .Run(
        options.Contains("--filter") || options.Contains("-f")
            ? options
            : [.. options, "--filter", $"*{nameof(AlignmentBenchmarks)}*"],
        config
    );
return summaries.Any(summary => summary.HasCriticalValidationErrors) ? 1 : 0;
