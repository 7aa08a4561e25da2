using Tkf91.Grader.Intake;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Flow;

/// <summary>Where a class's code is run.</summary>
internal interface IWorkplace
{
    /// <param name="deliver">Given each report as soon as it is final, from any thread.</param>
    void Grade(IReadOnlyList<Submission> submissions, Action<Report> deliver);

    /// <summary>Stores the result of each pairing.</summary>
    /// <returns>For each pairing: why it has no result, or null.</returns>
    IReadOnlyList<string?> Race(IReadOnlyList<Pairing> pairings, IReadOnlyList<Submission> submissions);
}
