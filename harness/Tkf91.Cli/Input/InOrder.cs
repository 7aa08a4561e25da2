using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace Tkf91.Cli.Input;

internal static class InOrder
{
    /// <summary>
    /// Computes on all cores, and writes as if on one: in order, and up to the first item that throws.
    /// </summary>
    public static void Run<TItem, TResult>(
        IList<TItem> items,
        Func<TItem, TResult> compute,
        Action<TResult> write,
        IProgress<double> progress
    )
    {
        (TResult? Result, ExceptionDispatchInfo? Error) Attempt(TItem item)
        {
            try
            {
                return (compute(item), null);
            }
            catch (Exception error)
            {
                return (default, ExceptionDispatchInfo.Capture(error));
            }
        }

        var isAlone = items.Count < 2 || Environment.ProcessorCount == 1;
        var attempts = isAlone ? items.Select(Attempt) : OnAllCores(items, Attempt);
        foreach (var (index, (result, error)) in attempts.Index())
        {
            error?.Throw();
            write(result!);
            if (index + 1 < items.Count)
                progress.Report((index + 1.0) / items.Count);
        }
    }

    private static ParallelQuery<TResult> OnAllCores<TItem, TResult>(
        IList<TItem> items,
        Func<TItem, TResult> compute
    ) => Partitioner.Create(items, loadBalance: true).AsParallel().AsOrdered().Select(compute);
}
