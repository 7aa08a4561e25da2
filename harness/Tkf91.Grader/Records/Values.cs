using System.Collections;
using System.Globalization;
using System.Text.Json.Serialization;
using Tkf91.Runner;

namespace Tkf91.Grader.Records;

/// <summary>
/// Named values in a fixed order: the input of a case, or an answer to it. In JSON they are one object. Asking for a
/// value that is missing, or of another kind, gives an <see cref="InputException"/> that names it.
/// </summary>
[JsonConverter(typeof(ValuesJson))]
internal sealed class Values : IEquatable<Values>
{
    private readonly OrderedDictionary<string, object?> items = [];

    public Values() { }

    /// <param name="pairs">Of two with the same name, the later one counts.</param>
    public Values(IEnumerable<(string Name, object? Value)> pairs)
    {
        foreach (var (name, value) in pairs)
            items[name] = value;
    }

    public IEnumerable<(string Name, object? Value)> Items => items.Select(item => (item.Key, item.Value));

    /// <summary>Null for a value that is missing.</summary>
    public object? this[string name]
    {
        get => items.GetValueOrDefault(name);
        init => items[name] = value;
    }

    /// <summary>One of them as people read it, with every digit.</summary>
    public static string Spelled(object? value) =>
        value switch
        {
            null => "null",
            string text => text,
            IEnumerable list => $"[{string.Join(", ", list.Cast<object?>().Select(Spelled))}]",
            _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
        };

    /// <summary>Texts by name, as one value among others.</summary>
    public static Values Of(IEnumerable<KeyValuePair<string, string>> texts) =>
        new(texts.Select(text => (text.Key, (object?)text.Value)));

    public bool Has(string name) => this[name] is not null;

    public string Text(string name) =>
        this[name] as string ?? throw new InputException($"\"{name}\" is missing or is not a string.");

    /// <summary>It may be written as text, which is how JSON holds more digits than a double, and infinity.</summary>
    public double Number(string name) => ToNumber(name, this[name]);

    /// <summary>A number with every digit that it was written with.</summary>
    public string Digits(string name) => this[name] as string ?? Spelled(Number(name));

    public int Integer(string name) => ToInteger(name, this[name]);

    public double[] Numbers(string name) =>
        this[name] switch
        {
            double[] numbers => numbers,
            object?[] list => Array.ConvertAll(list, item => ToNumber(name, item)),
            _ => throw new InputException($"\"{name}\" is missing or is not a list of numbers."),
        };

    /// <summary>NaN for one that is missing or null.</summary>
    public double OptionalNumber(string name) => Has(name) ? Number(name) : double.NaN;

    public string[] Texts(string name) =>
        this[name] is object?[] list && Array.TrueForAll(list, item => item is string)
            ? Array.ConvertAll(list, item => (string)item!)
            : throw new InputException($"\"{name}\" is missing or is not a list of strings.");

    /// <param name="width">The number of integers in each.</param>
    public int[][] Tuples(string name, int width)
    {
        InputException Misshapen() => new($"\"{name}\" is missing or is not a list of lists of {width} integers.");
        int[] ToTuple(object? item) =>
            item switch
            {
                int[] tuple when tuple.Length == width => tuple,
                object?[] parts when parts.Length == width => Array.ConvertAll(parts, part => ToInteger(name, part)),
                _ => throw Misshapen(),
            };

        return this[name] is object?[] list ? Array.ConvertAll(list, ToTuple) : throw Misshapen();
    }

    public IReadOnlyDictionary<string, string> NamedTexts(string name)
    {
        if (this[name] is not Values named || named.items.Values.Any(value => value is not string))
            throw new InputException($"\"{name}\" is missing or is not an object of strings by name.");

        return new OrderedDictionary<string, string>(
            named.items.Keys.Select(key => KeyValuePair.Create(key, named.Text(key)))
        );
    }

    /// <summary>A field's value as the runner takes it.</summary>
    public object AsArgument(Field field) =>
        field.Kind == ValueKind.NamedTexts ? NamedTexts(field.Name).ToDictionary() : Get(field);

    /// <summary>These and the others, which take the place of any with the same name.</summary>
    public Values With(Values others) => new(Items.Concat(others.Items));

    /// <summary>Just the values that the fields name, in their order and of their types.</summary>
    public Values As(IReadOnlyList<Field> fields) => new(fields.Select(field => (field.Name, (object?)Get(field))));

    /// <summary>Just the values that the fields name, as they are.</summary>
    public Values Only(IReadOnlyList<Field> fields) => new(fields.Select(field => (field.Name, this[field.Name])));

    public bool Equals(Values? other) =>
        other is not null
        && items.Count == other.items.Count
        && items.All(item => StructuralComparisons.StructuralEqualityComparer.Equals(item.Value, other[item.Key]));

    public override bool Equals(object? obj) => Equals(obj as Values);

    public override int GetHashCode() =>
        items.Values.Aggregate(0, (hash, value) => hash ^ (value is Array or null ? 0 : value.GetHashCode()));

    public override string ToString() => ValuesJson.Line(this);

    private static int ToInteger(string name, object? value)
    {
        var number = ToNumber(name, value);
        var fits = double.IsInteger(number) && number is >= int.MinValue and <= int.MaxValue;
        var kind = double.IsInteger(number) ? "a whole number of 32 bits" : "a whole number";
        return fits ? (int)number : throw new InputException($"{name} is {number}, which is not {kind}.");
    }

    private static double ToNumber(string name, object? value) =>
        value switch
        {
            double number => number,
            int whole => whole,
            string text when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
                number,
            null => throw new InputException($"\"{name}\" is missing."),
            _ => throw new InputException(
                $"{name} is '{Spelled(value)}', which is not a number; write it like 0.25 or 1e-3."
            ),
        };

    private object Get(Field field)
    {
        if (field is { Kind: ValueKind.Numbers, Count: > 0 } && Numbers(field.Name).Length != field.Count)
            throw new InputException($"\"{field.Name}\" must be a list of {field.Count} numbers.");

        return field.Kind switch
        {
            ValueKind.Text => Text(field.Name),
            ValueKind.Number => Number(field.Name),
            ValueKind.Integer => Integer(field.Name),
            ValueKind.Numbers => Numbers(field.Name),
            ValueKind.OptionalNumber => OptionalNumber(field.Name),
            ValueKind.Texts => Texts(field.Name),
            ValueKind.Tuples => Tuples(field.Name, field.Count),
            _ => Of(NamedTexts(field.Name)),
        };
    }
}
