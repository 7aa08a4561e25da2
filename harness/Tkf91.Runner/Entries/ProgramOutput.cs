using System.Globalization;
using System.Text.RegularExpressions;

namespace Tkf91.Runner;

/// <summary>Picks the rows and the score out of what a program printed.</summary>
/// <param name="scorePattern">Its first group is the score. Empty for the last line that is only a number.</param>
internal sealed partial class ProgramOutput(bool isProbability, string scorePattern)
{
    // However few digits were printed, the score must be right to the nearest whole number.
    private const double MostSlack = 0.5;

    private readonly Regex? pattern = scorePattern.Length > 0 ? new(scorePattern, RegexOptions.Multiline) : null;

    public static string End(string output) => output[Math.Max(0, output.Length - Protocol.MaxMessageLength / 2)..];

    public Reply Parse(string output, Call call)
    {
        var lines = output.Split('\n', StringSplitOptions.TrimEntries);
        var rows = call.A.Length + call.B.Length == 0 ? ("", "") : lines.Zip(lines.Skip(1)).LastOrDefault(pair => pair.First.Length == pair.Second.Length && IsRow(pair.First) && IsRow(pair.Second));
        var score = pattern is null
            ? Array.FindLast(lines, line => ReadNumber(line) is not null)
            : pattern.Matches(string.Join('\n', lines)).LastOrDefault()?.Groups[1].Value;

        return rows.Item1 is null ? Unreadable("no two neighbouring lines of equal length made of ACGT-")
            : score is null ? Unreadable(pattern is null ? "no line that is only a number" : "nothing that matches score-pattern")
            : ReadNumber(score.Trim()) is var (value, slack) ? new(ReplyKind.Answer, value, rows.Item1, rows.Item2, ScoreSlack: Math.Min(slack, MostSlack))
            : Unreadable("a score that is not a number");

        Reply Unreadable(string what) => new(ReplyKind.Unreadable, Message: $"The program printed {what}.\n{End(output)}");
    }

    private static bool IsRow(string line) => line.Length > 0 && !line.AsSpan().ContainsAnyExcept("ACGT-");

    // A probability's exponent is taken apart from its digits, since it may lie far below the range of a double.
    private (double LogScore, double Slack)? ReadNumber(string text)
    {
        if (NotFinite().Match(text) is { Success: true } word)
            return (word.Groups["nan"].Success ? double.NaN : text[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity, 0);
        if (Number().Match(text) is not { Success: true } number)
            return null;

        var digits = double.Parse(number.Groups["digits"].Value, CultureInfo.InvariantCulture);
        var exponent = number.Groups["exponent"].Success ? double.Parse(number.Groups["exponent"].Value, CultureInfo.InvariantCulture) : 0;
        var halfLastDigit = 0.5001 * Math.Pow(10, -number.Groups["fraction"].Length);
        return isProbability
            ? (Math.Log(digits) + exponent * Math.Log(10), digits > halfLastDigit ? -Math.Log(1 - halfLastDigit / digits) : 0)
            : (double.Parse(text, CultureInfo.InvariantCulture), halfLastDigit * Math.Pow(10, exponent));
    }

    [GeneratedRegex(@"^(?<digits>[-+]?(?=\.?[0-9])[0-9]*(\.(?<fraction>[0-9]*))?)([eE](?<exponent>[-+]?[0-9]+))?$")]
    private static partial Regex Number();

    [GeneratedRegex("^[-+]?((?<nan>nan)|inf|infinity)$", RegexOptions.IgnoreCase)]
    private static partial Regex NotFinite();
}
