using System.Text.RegularExpressions;

namespace Tkf91.Grader.Build.Native;

/// <param name="Name">In lower case.</param>
/// <param name="Arguments">As they were written, with their quotes.</param>
internal sealed record CMakeCommand(string Name, List<string> Arguments);

/// <summary>The commands and conditions of the CMake language.</summary>
internal static partial class CMakeSyntax
{
    public static List<CMakeCommand> Parse(string text)
    {
        var commands = new List<CMakeCommand>();
        var name = "";
        var depth = 0;
        foreach (var piece in Piece().Matches(text).Select(match => match.Value).Where(piece => piece[0] != '#'))
        {
            if (piece == ")")
                depth = Math.Max(0, depth - 1);

            if (depth > 0)
                commands[^1].Arguments.Add(piece);
            else if (piece == "(")
                commands.Add(new(name.ToLowerInvariant(), []));
            else
                name = piece;

            if (piece == "(")
                depth++;
        }

        return commands;
    }

    public static bool IsTrue(string? value) =>
        value?.ToUpperInvariant() is not (null or "" or "0" or "OFF" or "NO" or "FALSE" or "N" or "NOTFOUND");

    /// <summary>A test that only a running CMake could make is false.</summary>
    public static bool Holds(List<string> words, Dictionary<string, string> variables)
    {
        const int LongestCondition = 100;
        bool Part(Range range) => Holds(words[range], variables);
        string Value(string word) => variables.GetValueOrDefault(word, word);

        if (words.Count > LongestCondition)
            return false;

        var open = words.LastIndexOf("(");
        var close = open < 0 ? -1 : words.IndexOf(")", open);
        if (close >= 0)
        {
            var result = Part((open + 1)..close) ? "1" : "0";
            return Holds([.. words[..open], result, .. words[(close + 1)..]], variables);
        }

        var orAt = words.IndexOf("OR");
        if (orAt >= 0)
            return Part(..orAt) || Part((orAt + 1)..);

        var andAt = words.IndexOf("AND");
        if (andAt >= 0)
            return Part(..andAt) && Part((andAt + 1)..);

        return words switch
        {
            ["NOT", ..] => !Part(1..),
            ["DEFINED", var name] => variables.ContainsKey(name),
            [var left, "STREQUAL" or "EQUAL", var right] => Value(left) == Value(right),
            [var left, "MATCHES", var pattern] => Matches(Value(left), pattern),
            [var word] => word.ToUpperInvariant() is "1" or "ON" or "YES" or "TRUE"
                || IsTrue(variables.GetValueOrDefault(word)),
            _ => false,
        };
    }

    public static bool Matches(string text, string pattern)
    {
        try
        {
            return Regex.IsMatch(text, pattern, RegexOptions.NonBacktracking);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return false;
        }
    }

    [GeneratedRegex(
        """#\[\[[\s\S]*?\]\]|#.*|[()]|("(\\[\s\S]|[^"\\])*"|\\.|[^\s()#"\\])+""",
        RegexOptions.NonBacktracking
    )]
    private static partial Regex Piece();
}
