namespace Tkf91.Grader.Build.Native;

/// <summary>Follows the nesting of brackets among tokens.</summary>
internal static class Brackets
{
    public static int BraceStep(Token token) =>
        token.Text switch
        {
            "{" => 1,
            "}" => -1,
            _ => 0,
        };

    /// <summary>The index of the bracket that closes the one at <paramref name="open"/>, or else the last.</summary>
    public static int Close(List<Token> tokens, int open)
    {
        var opening = tokens[open].Text;
        var closing = opening == "(" ? ")" : "}";
        var depth = 0;
        for (var index = open; index < tokens.Count; index++)
        {
            if (tokens[index].Text == opening)
                depth++;
            else if (tokens[index].Text == closing)
                depth--;

            if (depth == 0)
                return index;
        }

        return tokens.Count - 1;
    }

    /// <summary>Splits at the commas that are in no round bracket. The last item takes what is left over.</summary>
    public static List<List<Token>> Items(List<Token> tokens, int most = int.MaxValue)
    {
        List<List<Token>> items =
        [
            [],
        ];
        var depth = 0;
        foreach (var token in tokens)
        {
            depth += token.Text switch
            {
                "(" => 1,
                ")" => -1,
                _ => 0,
            };
            if (token.Text == "," && depth == 0 && items.Count < most)
                items.Add([]);
            else
                items[^1].Add(token);
        }

        return items;
    }
}
