using System.Text.RegularExpressions;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Copies;

/// <summary>A source's tokens without its comments, its layout and its imports, and with all names alike.</summary>
internal static partial class BlindTokens
{
    private const string AnyName = "name";

    // The rest of a longer file is a table.
    private const int MostTokens = 1_000_000;

    private static readonly HashSet<string> Keywords =
    [
        .. "if else for foreach while do switch case break continue return goto try catch throw new".Split(' '),
        .. "class struct enum namespace extern static const void bool char int long float double".Split(' '),
    ];

    public static List<string> Of(SourceText source)
    {
        var text = source.Text.ReplaceLineEndings("\n");
        var pattern = SourceLanguage.Of(source.Path)?.Name == "python" ? InPython() : InBraces();
        var tokens = new List<string>();
        for (var match = pattern.Match(text); match.Success && tokens.Count < MostTokens; match = match.NextMatch())
        {
            if (match.Groups["skipped"].Success)
                continue;

            var isName = match.Groups["name"].Success && !Keywords.Contains(match.Value);
            tokens.Add(isName ? AnyName : match.Value);
        }

        return tokens;
    }

    // An interpolated string counts as a name, since it holds some.
    [GeneratedRegex(
        """"
            (?<skipped> //.* | /\*[\s\S]*?(\*/|\z) | \\\n
                | \#[ \t]*(include|region|endregion|pragma|nullable).*
                | \b(global\s+)?(using|import|package|namespace)\s+(static\s+|namespace\s+)?[\w.:*]+\s*; )
            | (?<name> \$"(\\.|[^"\\\n])*"? | @?[^\W\d]\w* )
            | """[\s\S]*?("""|\z) | @"(""|[^"])*"? | "(\\.|[^"\\\n])*"? | '(\\.\w*|[^'\\\n])'
            | \d[\w.']* | \S
            """",
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex InBraces();

    [GeneratedRegex(
        """"
            (?<skipped> \#.* | \\\n | \b(import|from)\s.* | """[\s\S]*?("""|\z) | '{3}[\s\S]*?('{3}|\z) )
            | (?<name> f"(\\.|[^"\\\n])*"? | f'(\\.|[^'\\\n])*'? | [^\W\d]\w* )
            | "(\\.|[^"\\\n])*"? | '(\\.|[^'\\\n])*'?
            | \d[\w.]* | \S
            """",
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex InPython();
}
