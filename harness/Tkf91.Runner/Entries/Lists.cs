using System.Collections;
using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text;

namespace Tkf91.Runner.Entries;

/// <summary>Texts, numbers and tuples as a result, in whichever collection a method returns them.</summary>
internal static class Lists
{
    private const BindingFlags OwnFields = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance;

    // Far more than a right answer has, and an end to a collection that has none.
    private const int MostItems = 1 << 24;

    public static IReadOnlyList<Type> TextTypes { get; } =
    [typeof(string), typeof(char[]), typeof(List<char>), typeof(StringBuilder)];

    /// <summary>The value as an array. Null unless it is a collection of that kind.</summary>
    public static Expression? From(ValueKind kind, Expression value)
    {
        var item = ItemOf(value.Type);
        var converter = kind switch
        {
            _ when item is null => null,
            ValueKind.Texts when TextTypes.Contains(item) => nameof(ToTexts),
            ValueKind.Numbers when item == typeof(double) || ItemOf(item) == typeof(double) => nameof(ToNumbers),
            ValueKind.Tuples when value.Type == typeof(int[,]) => nameof(FromTable),
            ValueKind.Tuples when ItemOf(item) == typeof(int) || IsMadeOfIntegers(item) => nameof(ToTuples),
            _ => null,
        };
        return converter is null
            ? null
            : Expression.Call(typeof(Lists), converter, [], Expression.Convert(value, typeof(IEnumerable)));
    }

    public static string? AsString(object? text) =>
        text is IList<char> letters ? string.Concat(letters) : text?.ToString();

    private static Type? ItemOf(Type type)
    {
        if (type.IsArray)
            return type.GetElementType();

        var sequence = type.GetInterfaces()
            .Prepend(type)
            .FirstOrDefault(one => one.IsGenericType && one.GetGenericTypeDefinition() == typeof(IEnumerable<>));
        return sequence?.GetGenericArguments()[0];
    }

    private static bool IsMadeOfIntegers(Type type) =>
        type.GetFields(OwnFields) is { Length: > 1 } fields && fields.All(field => field.FieldType == typeof(int));

    private static IEnumerable<object?> Items(IEnumerable list) => list.Cast<object?>().Take(MostItems);

    private static string?[]? ToTexts(IEnumerable? texts) => texts is null ? null : [.. Items(texts).Select(AsString)];

    // A matrix is read row by row.
    private static double[]? ToNumbers(IEnumerable? numbers) =>
        numbers is null ? null : [.. Items(numbers).SelectMany(NumbersIn).Take(MostItems)];

    private static IEnumerable<double> NumbersIn(object? item) =>
        item is double number ? [number] : (IEnumerable<double>?)item ?? [];

    private static int[]?[]? ToTuples(IEnumerable? tuples) =>
        tuples is null ? null : [.. Items(tuples).Select(ToTuple)];

    private static int[][]? FromTable(IEnumerable? table) =>
        table is int[,] rows ? [.. rows.Cast<int>().Chunk(Math.Max(1, rows.GetLength(1)))] : null;

    private static int[]? ToTuple(object? item) =>
        item switch
        {
            null => null,
            IEnumerable<int> numbers => [.. numbers.Take(MostItems)],
            ITuple tuple => [.. Enumerable.Range(0, tuple.Length).Select(index => (int)tuple[index]!)],
            _ => [.. FieldsInOrder(item.GetType()).Select(field => (int)field.GetValue(item)!)],
        };

    private static IEnumerable<FieldInfo> FieldsInOrder(Type type) =>
        type.GetFields(OwnFields).OrderBy(field => field.MetadataToken);
}
