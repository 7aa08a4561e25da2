using Tkf91.Grader.Judge;
using Tkf91.Grader.Run;

namespace Tkf91.Grader.Reports;

internal enum Severity
{
    /// <summary>The submission does not pass.</summary>
    Error,

    /// <summary>It passes, but this costs points.</summary>
    Warning,

    /// <summary>Worth knowing; costs nothing.</summary>
    Note,
}

/// <summary>One thing to tell the student.</summary>
/// <param name="Entry">Null where it concerns the whole submission.</param>
internal sealed record Finding(string Code, string? Entry, string Message)
{
    public Severity Severity { get; init; }

    /// <summary>Evidence, in lines that are shown as they are.</summary>
    public string? Detail { get; init; }

    public Example? Example { get; init; }

    /// <summary>The place in the student's sources.</summary>
    public string? File { get; init; }

    public int? Line { get; init; }

    public static Finding FileLeftOut(string path) => Note("file-left-out", $"{path} uses a test or benchmark framework, so it was not compiled.");

    public static Finding Note(string code, string message) => new(code, null, message) { Severity = Severity.Note };
}

/// <summary>A case that shows a finding, with all that is needed to run it again.</summary>
/// <param name="Printed">The end of what the submission printed.</param>
internal sealed record Example(
    string Case, string A, string B, double Lambda, double Mu, double T, IReadOnlyList<double> Pi, ShownAnswer Expected, ShownAnswer? Actual, string? Printed)
{
    public static Example Of(JudgedCase item)
    {
        var ((a, b, parameters), golden) = (item.Case.Problem, item.Case.Golden);
        return new(
            item.Case.Name, a, b, parameters.Lambda, parameters.Mu, parameters.T, parameters.Pi(),
            new(golden.LogScore, golden.AlignedA, golden.AlignedB),
            item.Outcome is Answer answer ? new(answer.LogScore, answer.RowA, answer.RowB) : null,
            (item.Outcome as Fault)?.Printed);
    }
}

internal sealed record ShownAnswer(double LogScore, string? AlignedA, string? AlignedB);
