using Tkf91.Grader.Suites;
using Tkf91.Runner;

namespace Tkf91.Grader.Run;

/// <summary>Code that offers entries, whatever it was written in.</summary>
internal interface IRunnable
{
    /// <exception cref="Intake.SubmissionException">It cannot even be loaded.</exception>
    IReadOnlyList<EntrySearch> FindEntries();

    /// <summary>How an entry must be declared, for a message to one who got it wrong.</summary>
    string Declaration(string entry);

    /// <param name="core">The one core to run on, when it is to be timed.</param>
    IEntrySession Open(string entry, int? core = null);
}

/// <summary>Calls one entry, in processes of its own.</summary>
internal interface IEntrySession : IDisposable
{
    /// <summary>One outcome for each problem, and the time that they took together by the grader's clock.</summary>
    (IReadOnlyList<Outcome> Outcomes, TimeSpan Elapsed) Call(IReadOnlyList<Problem> problems, TimeSpan limit);
}
