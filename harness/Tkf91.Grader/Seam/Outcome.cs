using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Runner.Entries;

namespace Tkf91.Grader.Seam;

/// <summary>What a call gave, before it is judged.</summary>
internal abstract record Outcome
{
    /// <summary>Which call of an <see cref="ISeries"/> went wrong, as a line to follow the reason.</summary>
    public string? WhichCall { get; init; }
}

/// <param name="Results">A value for each result of the contract.</param>
/// <param name="Slack">How far the first may be off only because a program printed so few digits of it.</param>
internal sealed record Answer(Values Results, double Slack = 0) : Outcome
{
    /// <summary>All the answers of an <see cref="ISeries"/> in their order, if no single one is wrong.</summary>
    public IReadOnlyList<Answer>? Series { get; init; }
}

/// <param name="EndedProcess">Whether the next case needs a new process.</param>
/// <param name="Printed">The end of what the submission printed.</param>
internal sealed record Fault(Verdict Verdict, string Message, bool EndedProcess = false, string? Printed = null)
    : Outcome
{
    /// <summary>A program's output that holds no answer.</summary>
    /// <param name="what">What it holds instead, as it follows "The program printed".</param>
    public static Fault Unreadable(string what, string output)
    {
        var end = string.IsNullOrWhiteSpace(output) ? null : SafeText.Excerpt(Programs.End(output));
        return new(Verdict.UnreadableOutput, $"The program printed {what}.", Printed: end);
    }
}
