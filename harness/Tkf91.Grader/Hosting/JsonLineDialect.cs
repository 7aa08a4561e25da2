using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Grader.Hosting;

/// <summary>A program that reads each problem as a line of JSON, and prints its answer as another.</summary>
internal sealed partial class JsonLineDialect(Assignment assignment) : ProgramDialect
{
    // As many as C prints unless it is told otherwise: %f gives six decimals, and %g six digits.
    private const double MostSlack = 5.001e-7;
    private const double MostRelativeSlack = 5.001e-6;

    private readonly Contract contract = assignment.Contract;

    /// <summary>What tells the line with an answer from the program's other prints.</summary>
    public string Mark => $"\"{contract.Results[0].Name}\"";

    public override string CommandLine(IReadOnlyList<string> command, Problem problem) =>
        $"echo {Spelling.ForShell(Input(problem))} | {ForShell(command)}";

    protected override string Input(Problem problem) => assignment.ProblemOf(problem.Input).Input.ToString();

    protected override Outcome Read(string output, Problem problem)
    {
        var line = output.Split('\n').LastOrDefault(one => one.Contains(Mark, StringComparison.OrdinalIgnoreCase));
        if (line is null)
            return Fault.Unreadable($"no line of JSON with {Mark}", output);

        try
        {
            var printed = WithContractNames(ValuesJson.Parse(Token().Replace(line, AsJson)));
            return new Answer(printed.As(contract.Results), Slack(printed[contract.Results[0].Name]));
        }
        catch (JsonException)
        {
            return Fault.Unreadable($"a line with {Mark} that is not one JSON object", line);
        }
        catch (InputException error)
        {
            return Fault.Unreadable($"an answer in which {SafeText.Shorten(error.Message.TrimEnd('.'), 200)}", line);
        }
    }

    // Numbers become text, which keeps their trailing zeros. JSON has no word for one that is not finite, but C and
    // Python print theirs all the same.
    private static string AsJson(Match token)
    {
        if (token.Groups["nan"].Success)
            return "\"NaN\"";
        if (token.Groups["infinity"].Success)
            return token.Value.StartsWith('-') ? "\"-Infinity\"" : "\"Infinity\"";

        return token.Groups["number"].Success ? $"\"{token.Value}\"" : token.Value;
    }

    /// <summary>Half of the last digit that was printed.</summary>
    private static double Slack(object? printed)
    {
        if (printed is not string text || Digits().Match(text) is not { Success: true } digits)
            return 0;

        var exponent = digits.Groups["exponent"].Success ? Parse(digits.Groups["exponent"].Value) : 0;
        var halfLastDigit = 0.5001 * Math.Pow(10, exponent - digits.Groups["fraction"].Length);
        var most = Math.Max(MostSlack, MostRelativeSlack * Math.Abs(Parse(text)));
        return double.IsFinite(most) ? Math.Min(halfLastDigit, most) : 0;
    }

    private static double Parse(string number) => double.Parse(number, CultureInfo.InvariantCulture);

    [GeneratedRegex(
        """
            "([^"\\]|\\.)*" | -?(?<nan>nan) | -?(?<infinity>inf(inity)?) | (?<number>-?[0-9][0-9.]*(e[-+]?[0-9]+)?)
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.NonBacktracking
    )]
    private static partial Regex Token();

    [GeneratedRegex(@"^-?[0-9]+(\.(?<fraction>[0-9]*))?([eE](?<exponent>[-+]?[0-9]+))?\z")]
    private static partial Regex Digits();

    private Values WithContractNames(Values printed)
    {
        string Meant(string name) =>
            contract.Results.FirstOrDefault(field => NameStyle.AreAlike(field.Name, name))?.Name ?? name;

        return new(printed.Items.Select(item => (Meant(item.Name), item.Value)));
    }
}
