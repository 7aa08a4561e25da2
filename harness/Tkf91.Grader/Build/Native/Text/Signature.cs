using Tkf91.Runner;

namespace Tkf91.Grader.Build.Native;

/// <summary>A symbol with C linkage says nothing of its types, so they are read from the definition.</summary>
internal static class Signature
{
    private enum Kind
    {
        Unknown,
        Pointer,
        PointerToIntegers,
        Double,
        Integer,
        Other,
    }

    /// <summary>
    /// Whether calling it as the contract says would surely go wrong. A type of the student's own may be anything.
    /// </summary>
    public static bool Differs(Declaration function, Contract contract)
    {
        var signature = new NativeSignature(contract);
        var wanted = signature.Slots.Select(KindOf).ToList();
        var declared = Brackets.Items(function.Parameters).ConvertAll(KindOf);
        bool HasTooMany(Kind kind) => declared.Count(one => one == kind) > wanted.Count(one => one == kind);

        // Pointers and doubles travel in separate registers, so their order among each other does not matter.
        var mixesUpIntegers = wanted
            .Zip(declared)
            .Any(pair => pair is (Kind.Pointer or Kind.PointerToIntegers, Kind.Integer));
        return ReturnsOther(function, signature.Returned.Kind)
            || declared.Count != wanted.Count
            || declared.Where(kind => kind != Kind.Unknown).Any(HasTooMany)
            || mixesUpIntegers;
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

    private static bool ReturnsOther(Declaration function, ValueKind wanted)
    {
        string[] others = wanted == ValueKind.Integer ? ["double"] : ["int", "long"];
        var result = function.Head[..(function.ParametersAt - 1)];
        return result.Exists(token => token.Text is "void" or "float" or "*" or "<" || others.Contains(token.Text));
    }

    private static Kind KindOf(Slot slot) =>
        (slot.IsOutput, slot.Kind) switch
        {
            (false, ValueKind.Number) => Kind.Double,
            (false, ValueKind.Integer) => Kind.Integer,
            (true, ValueKind.Integer or ValueKind.Tuples) => Kind.PointerToIntegers,
            _ => Kind.Pointer,
        };

    private static Kind KindOf(List<Token> parameter)
    {
        var words = parameter.ConvertAll(token => token.Text);
        var levels = words.Count(word => word is "*" or "[" or "&");
        var type = words.SkipLast(1).ToList();
        if (levels == 0 && type.Contains("int") && !type.Contains("<"))
            return Kind.Integer;

        // Both int m[][3] and int (*m)[3] lie in one piece, and int *m[3] does not.
        var isInOnePiece = !words.Contains("*") || levels == 1 || words.Contains("(");
        if (type.Contains("int") && isInOnePiece && !words.Exists(word => word is "&" or "<" or "long" or "short"))
            return Kind.PointerToIntegers;

        var isOtherType = type.Exists(word => word is "float" or "int" or "long" or "string" or "string_view" or "<");
        var isPointerToPointer = levels > 1 && !words.Contains("(");
        var isReference = words.Contains("&") && !words.Contains("[");
        if (isOtherType || isPointerToPointer || isReference)
            return Kind.Other;
        if (levels > 0)
            return Kind.Pointer;

        return words.Contains("double") ? Kind.Double : Kind.Unknown;
    }
}
