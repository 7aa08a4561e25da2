using System.Globalization;
using System.Text.RegularExpressions;
using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Alignments;

/// <summary>Picks the rows and the score out of what a program printed.</summary>
/// <param name="pattern">
/// Its first group is the score. Without one, that is the last line which is only a number, or else the last number
/// that is called a score.
/// </param>
internal sealed partial class ProgramOutput(ScoreKind kind, Regex? pattern)
{
    // However few digits were printed, the score must be right to the nearest whole number.
    private const double MostSlack = 0.5;

    public Outcome Read(string output, Problem problem)
    {
        try
        {
            return Parse(output, isOfNothing: problem.Letters == 0);
        }
        catch (RegexMatchTimeoutException)
        {
            return new Fault(Verdict.Timeout, "Its score-pattern takes too long on its output.", EndedProcess: true);
        }
    }

    private Outcome Parse(string output, bool isOfNothing)
    {
        var lines = output.Split('\n', StringSplitOptions.TrimEntries);
        var rows = isOfNothing ? ("", "") : FindRows(lines);
        if (rows is not var (rowA, rowB))
            return Fault.Unreadable("no two neighbouring lines of equal length made of ACGT-", output);

        if (FindScore(lines) is not { } score)
        {
            var lack = pattern is null ? "no line that is only a number" : "nothing that matches score-pattern";
            return Fault.Unreadable(lack, output);
        }

        if (ReadNumber(score.Trim()) is not var (logScore, slack))
            return Fault.Unreadable("a score that is not a number", output);

        return new Answer(new ScoredRows(logScore, rowA, rowB).ToValues(), Math.Min(slack, MostSlack));
    }

    private static (string RowA, string RowB)? FindRows(string[] lines)
    {
        for (var index = lines.Length - 1; index > 0; index--)
        {
            var upper = lines[index - 1];
            var lower = lines[index];
            if (upper.Length == lower.Length && IsRow(upper) && IsRow(lower))
                return (upper, lower);
        }

        return null;
    }

    private static bool IsRow(string line) => line.Length > 0 && !line.AsSpan().ContainsAnyExcept("ACGT-");

    private string? FindScore(string[] lines)
    {
        if (pattern is not null)
            return pattern.Matches(string.Join('\n', lines)).LastOrDefault()?.Groups[1].Value;

        return Array.FindLast(lines, line => ReadNumber(line) is not null)
            ?? Labelled().Matches(string.Join('\n', lines)).LastOrDefault()?.Groups["number"].Value;
    }

    // A probability's exponent is taken apart from its digits, since it may lie far below the range of a double.
    private (double LogScore, double Slack)? ReadNumber(string text)
    {
        if (NotFinite().Match(text) is { Success: true } word)
        {
            var infinity = text[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;
            return (word.Groups["nan"].Success ? double.NaN : infinity, 0);
        }

        if (Number().Match(text) is not { Success: true } number)
            return null;

        static double Value(string digits) => double.Parse(digits, CultureInfo.InvariantCulture);
        var mantissa = Value(number.Groups["digits"].Value);
        var exponent = number.Groups["exponent"].Success ? Value(number.Groups["exponent"].Value) : 0;
        var halfLastDigit = 0.5001 * Math.Pow(10, -number.Groups["fraction"].Length);
        if (kind == ScoreKind.Log)
            return (Value(text), halfLastDigit * Math.Pow(10, exponent));

        var slack = mantissa > halfLastDigit ? -Math.Log(1 - halfLastDigit / mantissa) : 0;
        return (Math.Log(mantissa) + exponent * Math.Log(10), slack);
    }

    [GeneratedRegex(@"^(?<digits>[-+]?(?=\.?[0-9])[0-9]*(\.(?<fraction>[0-9]*))?)([eE](?<exponent>[-+]?[0-9]+))?$")]
    private static partial Regex Number();

    [GeneratedRegex(
        @"(score|likelihood|probability)[ \t]*[:=]?[ \t]*(?<number>[-+]?([0-9]*\.?[0-9]+(e[-+]?[0-9]+)?|inf\b|nan\b))",
        RegexOptions.IgnoreCase | RegexOptions.NonBacktracking
    )]
    private static partial Regex Labelled();

    [GeneratedRegex("^[-+]?((?<nan>nan)|inf|infinity)$", RegexOptions.IgnoreCase)]
    private static partial Regex NotFinite();
}
