namespace Tkf91.Grader.Build.Native;

/// <summary>Expands macros well enough to show which functions they define.</summary>
internal sealed class Macros
{
    private const int Deepest = 24;

    private readonly Dictionary<string, Macro> known = [];
    private readonly HashSet<string> expanding = [];

    // Macros can double their size at every level, so there is an end to the work.
    private int tokensLeft = 300_000;

    public bool IsDefined(string name) => known.ContainsKey(name);

    /// <param name="definition">What follows <c>#define</c>.</param>
    public void Define(List<Token> definition)
    {
        var name = definition[0];
        var texts = definition.ConvertAll(token => token.Text);
        var takesArguments = definition is [_, { Text: "(" } open, ..] && open.Offset == name.End;
        var close = texts.IndexOf(")");
        if (!takesArguments || close < 0)
        {
            known[name.Text] = new(Parameters: null, Body: texts[1..]);
            return;
        }

        var parameters = texts[2..close]
            .Where(text => text != ",")
            .Select(text => text == "..." ? "__VA_ARGS__" : text);
        known[name.Text] = new([.. parameters], Body: texts[(close + 1)..]);
    }

    public void Undefine(string name) => known.Remove(name);

    public List<Token> Expand(List<Token> tokens, int depth = 0)
    {
        var result = new List<Token>();
        for (var index = 0; index < tokens.Count; index++)
        {
            var token = tokens[index];
            var macro = known.GetValueOrDefault(token.Text);
            var isCalled = index + 1 < tokens.Count && tokens[index + 1].Text == "(";
            var mayExpand = depth < Deepest && tokensLeft > 0 && !expanding.Contains(token.Text);
            if (macro is null || !mayExpand || (macro.Parameters is not null && !isCalled))
            {
                result.Add(token);
                continue;
            }

            List<List<Token>> arguments = [];
            if (macro.Parameters is not null)
            {
                var close = Brackets.Close(tokens, index + 1);
                arguments = Brackets.Items(tokens[(index + 2)..Math.Max(close, index + 2)], macro.Parameters.Count);
                index = close;
            }

            var replacement = Replace(token, macro, arguments, depth);
            expanding.Add(token.Text);
            result.AddRange(Expand(replacement, depth + 1));
            expanding.Remove(token.Text);
        }

        return result;
    }

    private List<Token> Replace(Token use, Macro macro, List<List<Token>> arguments, int depth)
    {
        var texts = new List<string>();
        var body = macro.Body;
        for (var index = 0; index < body.Count && tokensLeft > 0; index++)
        {
            if (body[index] == "##")
                continue;

            var followsPaste = index > 0 && body[index - 1] == "##";
            var isPasted = followsPaste || body.ElementAtOrDefault(index + 1) == "##";
            List<string> piece = [body[index]];
            var position = macro.Parameters?.IndexOf(body[index]) ?? -1;
            if (position >= 0)
            {
                var argument = arguments.ElementAtOrDefault(position) ?? [];
                piece = (isPasted ? argument : Expand(argument, depth + 1)).ConvertAll(token => token.Text);
            }

            tokensLeft -= 1 + piece.Sum(text => 1 + text.Length / 16);
            if (followsPaste && texts.Count > 0 && piece.Count > 0)
            {
                texts[^1] += piece[0];
                piece.RemoveAt(0);
            }

            texts.AddRange(piece);
        }

        return texts.ConvertAll(text => use with { Text = text });
    }

    /// <param name="Parameters">Null for a macro that is used without brackets.</param>
    private sealed record Macro(List<string>? Parameters, List<string> Body);
}
