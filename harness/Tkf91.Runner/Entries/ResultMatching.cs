using System.Linq.Expressions;
using System.Reflection;
using System.Text;

namespace Tkf91.Runner.Entries;

/// <summary>Something that a method gives back, with what its author called it.</summary>
internal sealed record NamedValue(string Name, Expression Value);

/// <summary>
/// Finds the contract's results among a method's <c>out</c> parameters and the parts of what it returns.
/// </summary>
internal static class ResultMatching
{
    private const BindingFlags OwnFields =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    public static IEnumerable<NamedValue> PartsOf(Expression returned)
    {
        var isOneValue = Enum.GetValues<ValueKind>().Any(kind => As(kind, returned) is not null);
        if (returned.Type.IsPrimitive || returned.Type.IsArray || isOneValue)
            return [new("", returned)];

        // Fields keep the order of their declaration. A property's value is in one called <Name>k__BackingField.
        return from type in new[] { returned.Type.BaseType, returned.Type }.OfType<Type>()
            from field in type.GetFields(OwnFields).OrderBy(field => field.MetadataToken)
            select new NamedValue(field.Name.Split('>')[0], Expression.Field(returned, field));
    }

    /// <summary>A value for each result, in their order. Null if that would take a guess.</summary>
    public static List<Expression>? Match(IReadOnlyList<Field> results, List<NamedValue> outputs)
    {
        var byKind = new Dictionary<ValueKind, Queue<Expression>>();
        foreach (var sameKind in results.GroupBy(result => result.Kind))
        {
            var values = ValuesFor([.. sameKind], outputs);
            if (values.Count != sameKind.Count())
                return null;

            byKind[sameKind.Key] = new(values);
        }

        return [.. results.Select(result => byKind[result.Kind].Dequeue())];
    }

    private static List<Expression> ValuesFor(List<Field> wanted, List<NamedValue> outputs)
    {
        var kind = wanted[0].Kind;
        var fitting = outputs.FindAll(output => As(kind, output.Value) is not null);
        if (fitting.Count > wanted.Count && kind != ValueKind.Text)
            fitting = fitting.FindAll(output => wanted.Exists(field => HasFirstWordOf(field, output.Name)));

        // Names such as firstA and firstB say which is which. Without them, the order of declaration does.
        int Place(NamedValue output) => Math.Max(0, wanted.FindIndex(field => EndsAlike(field, output.Name)));
        return [.. fitting.OrderBy(Place).Select(output => As(kind, output.Value)!)];
    }

    private static bool HasFirstWordOf(Field field, string name) =>
        name.Contains(NameStyle.Snake(field.Name).Split('_')[0], StringComparison.OrdinalIgnoreCase);

    private static bool EndsAlike(Field field, string name) =>
        char.IsUpper(field.Name[^1])
            ? name.EndsWith(field.Name[^1])
            : NameStyle.AreAlike(field.Name, name.TrimStart('<'));

    /// <summary>Null if the value is not of that kind.</summary>
    private static Expression? As(ValueKind kind, Expression value) =>
        kind switch
        {
            ValueKind.Text when value.Type == typeof(char[]) => Expression.New(
                typeof(string).GetConstructor([typeof(char[])])!,
                value
            ),
            ValueKind.Text when value.Type == typeof(StringBuilder) => Expression.Call(value, nameof(ToString), []),
            ValueKind.Integer when value.Type == typeof(long) => Expression.ConvertChecked(value, typeof(int)),
            ValueKind.OptionalNumber when value.Type == typeof(double) => value,
            ValueKind.NamedTexts => NamedTexts.From(value),
            _ => value.Type == new Field("", kind).ManagedType() ? value : Lists.From(kind, value),
        };
}
