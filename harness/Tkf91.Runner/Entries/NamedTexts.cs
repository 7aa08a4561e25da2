using System.Linq.Expressions;
using NamedText = System.Collections.Generic.KeyValuePair<string?, string?>;

namespace Tkf91.Runner.Entries;

/// <summary>Texts by name as a result, in whichever collection a method returns them.</summary>
internal static class NamedTexts
{
    /// <summary>The value as pairs of strings. Null unless it is a collection of names with texts.</summary>
    public static Expression? From(Expression value)
    {
        foreach (var text in Lists.TextTypes)
        {
            if (Holds(value.Type, typeof(KeyValuePair<,>), text))
                return Converted(value, nameof(FromPairs), text);
            if (Holds(value.Type, typeof(ValueTuple<,>), text))
                return Converted(value, nameof(FromTuples), text);
        }

        return null;
    }

    /// <summary>A copy of bounded size, even of a collection without an end.</summary>
    public static Dictionary<string, string?> Cut(IEnumerable<NamedText> texts, int longest)
    {
        string? Short(string? text) => text?.Length > longest ? text[..longest] : text;

        var copy = new Dictionary<string, string?>();
        foreach (var (name, text) in texts.Take(Protocol.MostTexts))
            copy[Short(name) ?? ""] = Short(text);

        return copy;
    }

    private static bool Holds(Type collection, Type pair, Type text) =>
        collection.IsAssignableTo(typeof(IEnumerable<>).MakeGenericType(pair.MakeGenericType(typeof(string), text)));

    private static MethodCallExpression Converted(Expression value, string converter, Type text) =>
        Expression.Call(typeof(NamedTexts), converter, [text], value);

    private static IEnumerable<NamedText>? FromPairs<T>(IEnumerable<KeyValuePair<string, T>>? pairs) =>
        FromTuples(pairs?.Select(pair => (pair.Key, pair.Value)));

    private static IEnumerable<NamedText>? FromTuples<T>(IEnumerable<(string Name, T Text)>? tuples) =>
        tuples?.Select(tuple => new NamedText(tuple.Name, Lists.AsString(tuple.Text)));
}
