using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Hosting;

/// <summary>All that judging and diagnosing need of a submission: a way to put problems to its entries.</summary>
internal interface IEntryCode
{
    /// <summary>Each session starts afresh, with nothing left of another's calls.</summary>
    IEntrySession Open(string entry, Scrutiny scrutiny = Scrutiny.None);
}

/// <summary>What a session shows at the cost of speed.</summary>
internal enum Scrutiny
{
    None,

    /// <summary>It holds no print back.</summary>
    EveryPrint,

    /// <summary>.NET code is not optimized, so that an exception knows its line.</summary>
    ExactLines,
}

internal interface IEntrySession : IDisposable
{
    /// <param name="limit">On its CPU time.</param>
    Outcome Call(Problem problem, TimeSpan limit);

    /// <param name="limit">On the CPU time of all the calls together.</param>
    IReadOnlyList<Outcome> CallEach(IReadOnlyList<Problem> problems, TimeSpan limit) =>
        [.. problems.Select(problem => Call(problem, limit))];

    /// <summary>Lets the entry end, and gives the start and the end of what it printed.</summary>
    string Finish();
}
