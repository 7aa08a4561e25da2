using Tkf91.Grader.Build;
using Tkf91.Grader.Common;
using Tkf91.Grader.Judge;
using Tkf91.Grader.Run;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;
using Tkf91.Reference;

namespace Tkf91.Grader.Records;

/// <summary>An input that shows a finding, with all that is needed to run it again.</summary>
/// <param name="Case">The case that it is, or was shrunk from.</param>
/// <param name="Command">Runs just this input, from the submission's folder.</param>
internal sealed record Example(
    string Case,
    string A,
    string B,
    double Lambda,
    double Mu,
    double T,
    IReadOnlyList<double> Pi,
    ShownAnswer Expected,
    string Command
)
{
    public const string RunCommand = "tkf91 run";

    public ShownAnswer? Actual { get; init; }

    /// <summary>The letters of both sequences before shrinking. Null if it is the case itself.</summary>
    public int? ShrunkFrom { get; init; }

    /// <summary>The first column, from 1, in which the actual rows differ from the expected ones.</summary>
    public int? PartsAtColumn { get; init; }

    /// <summary>The log-likelihood that the actual rows lose. Null if they are no alignment.</summary>
    public double? Loss { get; init; }

    /// <summary>The end of what the submission printed before a fault.</summary>
    public string? Printed { get; init; }

    /// <param name="after">The case that must run first in the same process.</param>
    public static Example Of(
        JudgedCase item,
        string entry,
        TestCase origin,
        string? printed = null,
        string? after = null
    )
    {
        var ((a, b, parameters), golden, answer) = (item.Case.Problem, item.Case.Golden, item.Outcome as Answer);
        return new(
            origin.Name,
            a,
            b,
            parameters.Lambda,
            parameters.Mu,
            parameters.T,
            parameters.Pi(),
            new(golden.LogScore, golden.AlignedA, golden.AlignedB),
            $"{RunCommand} --entry {entry} {Flags(item.Case.Problem)}{(after is null ? "" : $" --after {after}")}"
        )
        {
            Actual = answer is null ? null : new(answer.LogScore, answer.RowA, answer.RowB),
            ShrunkFrom = origin.Problem == item.Case.Problem ? null : origin.Problem.Letters,
            PartsAtColumn = answer is null
                ? null
                : new[]
                {
                    FirstDifference(golden.AlignedA, answer.RowA),
                    FirstDifference(golden.AlignedB, answer.RowB),
                }.Min(),
            Loss = item.Loss is { } loss ? Math.Max(0, loss) : null,
            Printed = answer is null && printed?.Trim().Length > 0 ? SafeText.Excerpt(printed) : null,
        };
    }

    /// <summary>The problem as <c>run</c>, <c>align</c> and a student's program take it.</summary>
    public static string Flags(Problem problem)
    {
        static string Quoted(string letters) => letters.Length > 0 ? letters : "\"\"";
        var (lambda, mu, t, pa, pc, pg, pt, boundary) = problem.Parameters;
        return $"--sequence-1 {Quoted(problem.A)} --sequence-2 {Quoted(problem.B)} --lambda {lambda} --mu {mu} --tau {t} --pa {pa} --pc {pc} --pg {pg} --pt {pt}"
            + (boundary == Boundary.Paper ? " --boundary paper" : "");
    }

    private static int? FirstDifference(string expected, string? actual) =>
        expected == actual ? null : expected.AsSpan().CommonPrefixLength(actual) + 1;
}

internal sealed record ShownAnswer(double LogScore, string? AlignedA, string? AlignedB);
