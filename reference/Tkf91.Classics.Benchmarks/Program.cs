using System.Reflection;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Tkf91.Classics.Benchmarks;

var assembly = typeof(Mitochondria).Assembly;
var peers = assembly.GetTypes().SelectMany(type => type.GetMethods()).Select(PeerOf).OfType<PeerAttribute>();
foreach (var peer in peers.Where(peer => !peer.IsInstalled).DistinctBy(peer => peer.File))
    Console.Error.WriteLine($"{peer.File} is missing, so it is left out. On Debian: apt-get install {peer.Package}");

// One process for all, so that a peer and our method meet the same allocator and the same inputs.
var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(3).WithIterationCount(7);
var config = DefaultConfig
    .Instance.AddJob(job.AsDefault())
    .AddFilter(new SimpleFilter(benchmark => PeerOf(benchmark.Descriptor.WorkloadMethod)?.IsInstalled ?? true))
    .WithOptions(ConfigOptions.DisableLogFile);
string[] options = args.Contains("--filter") || args.Contains("-f") ? args : [.. args, "--filter", "*"];
var summaries = BenchmarkSwitcher.FromAssembly(assembly).Run(options, config);
return summaries.Any(summary => summary.HasCriticalValidationErrors) ? 1 : 0;

static PeerAttribute? PeerOf(MethodInfo method) => method.GetCustomAttribute<PeerAttribute>();
