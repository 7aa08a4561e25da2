using System.Globalization;
using System.Text.RegularExpressions;

namespace Tkf91.Runner.Entries;

/// <summary>Picks the rows and the score out of what a program printed.</summary>
/// <param name="scorePattern">
/// Its first group is the score.
/// Empty for the last line that is only a number, or else the last number that is called a score.
/// </param>
internal sealed partial class ProgramOutput(bool isProbability, string scorePattern)
{
    // However few digits were printed, the score must be right to the nearest whole number.
    private const double MostSlack = 0.5;

    private readonly Regex? pattern = scorePattern.Length > 0 ? new(scorePattern, RegexOptions.Multiline) : null;

    public static string End(string output) => output[Math.Max(0, output.Length - Protocol.MaxMessageLength / 2)..];

    public Reply Parse(string output, Call call)
    {
        Reply Unreadable(string what) =>
            new(ReplyKind.Unreadable, Message: $"The program printed {what}.\n{End(output)}");

        var lines = output.Split('\n', StringSplitOptions.TrimEntries);
        if (FindRows(lines, call) is not var (rowA, rowB))
            return Unreadable("no two neighbouring lines of equal length made of ACGT-");
        if (FindScore(lines) is not { } score)
            return Unreadable(pattern is null ? "no line that is only a number" : "nothing that matches score-pattern");
        if (ReadNumber(score.Trim()) is not var (value, slack))
            return Unreadable("a score that is not a number");
        return new(ReplyKind.Answer, value, rowA, rowB, ScoreSlack: Math.Min(slack, MostSlack));
    }

    private static (string, string)? FindRows(string[] lines, Call call)
    {
        if (call.A.Length + call.B.Length == 0)
            return ("", "");

        for (var index = lines.Length - 1; index > 0; index--)
        {
            var (upper, lower) = (lines[index - 1], lines[index]);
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
            return (
                word.Groups["nan"].Success ? double.NaN
                : text[0] == '-' ? double.NegativeInfinity
                : double.PositiveInfinity,
                0
            );
        }

        if (Number().Match(text) is not { Success: true } number)
            return null;

        var digits = double.Parse(number.Groups["digits"].Value, CultureInfo.InvariantCulture);
        var exponent = number.Groups["exponent"].Success
            ? double.Parse(number.Groups["exponent"].Value, CultureInfo.InvariantCulture)
            : 0;
        var halfLastDigit = 0.5001 * Math.Pow(10, -number.Groups["fraction"].Length);
        return isProbability
            ? (
                Math.Log(digits) + exponent * Math.Log(10),
                digits > halfLastDigit ? -Math.Log(1 - halfLastDigit / digits) : 0
            )
            : (double.Parse(text, CultureInfo.InvariantCulture), halfLastDigit * Math.Pow(10, exponent));
    }

    [GeneratedRegex(@"^(?<digits>[-+]?(?=\.?[0-9])[0-9]*(\.(?<fraction>[0-9]*))?)([eE](?<exponent>[-+]?[0-9]+))?$")]
    private static partial Regex Number();

    [GeneratedRegex(
        @"(score|likelihood|probability)[ \t]*[:=]?[ \t]*(?<number>[-+]?([0-9]*\.?[0-9]+(e[-+]?[0-9]+)?|inf\b|nan\b))",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Labelled();

    [GeneratedRegex("^[-+]?((?<nan>nan)|inf|infinity)$", RegexOptions.IgnoreCase)]
    private static partial Regex NotFinite();
}
