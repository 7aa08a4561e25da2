using System.Text.RegularExpressions;

namespace Tkf91.Grader.Build.Native;

/// <param name="Offset">Where it starts in its file. What a macro makes has the place of the macro's use.</param>
internal sealed record Token(string Text, string File, int Offset, int Line)
{
    public bool IsName => char.IsLetter(Text[0]) || Text[0] == '_';

    public int End => Offset + Text.Length;
}

/// <summary>Cuts C or C++ into tokens, without comments.</summary>
internal static partial class Lexer
{
    // The rest of a longer file is a table, and only the compiler reads it.
    private const int MostPieces = 2_000_000;

    /// <summary>The lines as the preprocessor sees them, so that a directive is always one.</summary>
    public static List<List<Token>> Lines(string file, string text)
    {
        List<List<Token>> lines =
        [
            [],
        ];
        var number = 1;
        var count = 0;
        foreach (var match in Piece().EnumerateMatches(text))
        {
            if (count > MostPieces)
                break;

            count++;
            var piece = text.AsSpan(match.Index, match.Length);
            var isCommentOrContinuation = piece is ['/', '/' or '*', ..] or "\\\n";
            if (piece is "\n")
                lines.Add([]);
            else if (!isCommentOrContinuation)
                lines[^1].Add(new(piece.ToString(), file, match.Index, number));
            number += piece.Count('\n');
        }

        return lines.FindAll(line => line.Count > 0);
    }

    [GeneratedRegex(
        """
            //(\\\n|.)* | /\*[\s\S]*?(\*/|\z)
            | R"\w*\([\s\S]*?(\)\w*"|\z) | "(\\[\s\S]|[^"\\\n])*"? | '(\\.|[^'\\\n])*'?
            | \d[\w.']* | \w+ | \#\# | :: | -> | \.\.\. | \\\n | \n | \S
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Piece();
}
