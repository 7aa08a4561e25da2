using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Hosting;

/// <summary>All that judging and diagnosing need of a submission: a way to put problems to its entries.</summary>
internal interface IEntryCode
{
    /// <summary>Each session starts afresh, with nothing left of another's calls.</summary>
    /// <param name="showsEveryPrint">Holds no print back, though that slows an entry which prints much.</param>
    IEntrySession Open(string entry, bool showsEveryPrint = false);
}

internal interface IEntrySession : IDisposable
{
    /// <param name="limit">On its CPU time.</param>
    Outcome Call(Problem problem, TimeSpan limit);

    /// <summary>Lets the entry end, and gives the start and the end of what it printed.</summary>
    string Finish();
}
