namespace Tkf91.Grader.Build.Native;

/// <summary>A symbol with C linkage says nothing of its types, so they are read from the definition.</summary>
internal static class Signature
{
    private enum Kind
    {
        Unknown,
        Pointer,
        Double,
        Other,
    }

    /// <summary>
    /// Whether calling it as the contract says would surely go wrong. A type of the student's own may be anything.
    /// </summary>
    public static bool DiffersFromContract(Declaration function)
    {
        const int Pointers = 5,
            Doubles = 3;
        var parameters = Brackets.Items(function.Parameters).ConvertAll(KindOf);
        var result = function.Head[..(function.ParametersAt - 1)];
        var returnsOther = result.Exists(token => token.Text is "void" or "float" or "int" or "long" or "*" or "<");

        // Pointers and doubles travel in separate registers, so their order among each other does not matter.
        return returnsOther
            || parameters.Count != Pointers + Doubles
            || parameters.Contains(Kind.Other)
            || parameters.Count(kind => kind == Kind.Pointer) > Pointers
            || parameters.Count(kind => kind == Kind.Double) > Doubles;
    }

    /// <summary>Whether it has no result, and no parameter that it could write through.</summary>
    public static bool HandsNothingBack(Declaration function)
    {
        static bool IsReadOnly(List<Token> parameter) =>
            parameter.Exists(token => token.Text == "const")
            || !parameter.Exists(token => token.Text is "*" or "&" or "[");

        var returnsVoid = function.Head.ElementAtOrDefault(function.ParametersAt - 2)?.Text == "void";
        return returnsVoid && Brackets.Items(function.Parameters).TrueForAll(IsReadOnly);
    }

    private static Kind KindOf(List<Token> parameter)
    {
        var words = parameter.ConvertAll(token => token.Text);
        var levels = words.Count(word => word is "*" or "[" or "&");
        var isOtherType = words
            .SkipLast(1)
            .Any(word => word is "float" or "int" or "long" or "string" or "string_view" or "<");
        if (isOtherType || (levels > 1 && !words.Contains("(")) || (words.Contains("&") && !words.Contains("[")))
            return Kind.Other;
        return levels > 0 ? Kind.Pointer
            : words.Contains("double") ? Kind.Double
            : Kind.Unknown;
    }
}
