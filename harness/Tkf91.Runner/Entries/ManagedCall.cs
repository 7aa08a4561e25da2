using System.Linq.Expressions;
using System.Reflection;
using System.Text;

namespace Tkf91.Runner.Entries;

/// <summary>Calls a .NET method that takes and gives the contract's values, in whatever types it holds them.</summary>
internal static class ManagedCall
{
    private const int FrequenciesApart = 9;
    private const BindingFlags Instance = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance;

    private static readonly Type[] Contract =
    [
        typeof(string),
        typeof(string),
        typeof(double),
        typeof(double),
        typeof(double),
        typeof(double[]),
    ];

    private delegate (double, string, string) Entry(
        string a,
        string b,
        double lambda,
        double mu,
        double t,
        double[] pi
    );

    /// <summary>Whether it can be called as it is, with nothing converted.</summary>
    public static bool IsExact(MethodInfo method) =>
        method.IsStatic && HasExactParameters(method) && HasExactResult(method);

    public static bool HasExactParameters(MethodInfo method) =>
        method.GetParameters().Select(parameter => parameter.ParameterType).SequenceEqual(Contract);

    public static bool HasExactResult(MethodInfo method) => method.ReturnType == typeof((double, string, string));

    /// <summary>Why it cannot be called, as the end of a sentence. Null if it can.</summary>
    public static string? Obstacle(MethodInfo method) =>
        IsExact(method) && !method.ContainsGenericParameters ? null : Adapt(method).Obstacle;

    public static Func<Call, Reply> Bind(MethodInfo method)
    {
        var entry = IsExact(method) ? method.CreateDelegate<Entry>() : Adapt(method).Adapter!.Compile();
        return call =>
        {
            var (score, rowA, rowB) = entry(call.A, call.B, call.Lambda, call.Mu, call.T, call.Pi);
            return new(ReplyKind.Answer, score, rowA, rowB);
        };
    }

    private static (Expression<Entry>? Adapter, string? Obstacle) Adapt(MethodInfo method)
    {
        if (method.ContainsGenericParameters || method.IsAbstract)
            return (null, "is generic or abstract");

        var target = method.IsStatic ? null : New(method.DeclaringType!);
        if (!method.IsStatic && target is null)
            return (null, "is not static, and its type has no constructor without parameters");

        var inputs = Array.ConvertAll(Contract, type => Expression.Parameter(type));
        var offered =
            method.GetParameters().Count(parameter => !parameter.IsOut && !parameter.IsOptional) == FrequenciesApart
                ?
                [
                    .. inputs[..^1],
                    .. Enumerable
                        .Range(0, 4)
                        .Select(index => Expression.ArrayIndex(inputs[^1], Expression.Constant(index))),
                ]
                : inputs.ToList<Expression>();
        var (arguments, outputs) = (new List<Expression>(), new List<ParameterExpression>());
        foreach (var parameter in method.GetParameters())
        {
            var type = parameter.ParameterType.IsByRef
                ? parameter.ParameterType.GetElementType()!
                : parameter.ParameterType;
            var given = arguments.Count - outputs.Count;
            if (parameter.IsOut)
                outputs.Add(Expression.Variable(type, parameter.Name));
            var argument =
                parameter.IsOut ? outputs[^1]
                : given < offered.Count ? Converted(offered[given], type)
                : DefaultOf(parameter, type);
            if (argument is null)
                return (null, "has other parameters");
            arguments.Add(argument);
        }

        if (arguments.Count - outputs.Count < offered.Count)
            return (null, "has other parameters");

        Expression call = Expression.Call(target, method, arguments);
        var values = outputs.ConvertAll(output => (Name: output.Name ?? "", Value: (Expression)output));
        if (method.ReturnType != typeof(void))
        {
            var isTask = method.ReturnType.Namespace == typeof(Task).Namespace && method.ReturnType.IsGenericType;
            call = isTask ? Expression.Property(call, nameof(Task<>.Result)) : call;
            outputs.Add(Expression.Variable(call.Type));
            values.AddRange(PartsOf(outputs[^1]));
            call = Expression.Assign(outputs[^1], call);
        }

        return Answer(values) is { } answer
            ? (Expression.Lambda<Entry>(Expression.Block(outputs, call, answer), inputs), null)
            : (null, "returns another type");
    }

    private static NewExpression? New(Type type) =>
        type.IsValueType || (!type.IsAbstract && type.GetConstructor(Instance, []) is not null)
            ? Expression.New(type)
            : null;

    private static Expression? DefaultOf(ParameterInfo parameter, Type type) =>
        !parameter.HasDefaultValue ? null
        : parameter.DefaultValue is null ? Expression.Default(type)
        : Expression.Convert(Expression.Constant(parameter.DefaultValue), type);

    /// <summary>The input as another type that loses nothing of it. Null if there is no such conversion.</summary>
    private static Expression? Converted(Expression input, Type type)
    {
        var forms =
            input.Type == typeof(string)
                ? [input, Expression.Call(input, nameof(string.ToCharArray), [])]
                : new[] { input };
        foreach (var form in forms)
        {
            if (type.IsAssignableFrom(form.Type))
                return form;

            // Spans, memories and lists are all made from an array.
            if (form.Type.IsArray && type.IsGenericType && type.GetConstructor([form.Type]) is { } constructor)
                return Expression.New(constructor, form);
        }

        return null;
    }

    private static IEnumerable<(string Name, Expression Value)> PartsOf(ParameterExpression result)
    {
        if (result.Type == typeof(double))
            return [("", result)];

        // Fields keep the order of their declaration, and a property's value is in one.
        var types = new[] { result.Type.BaseType, result.Type }.OfType<Type>();
        var fields = types.SelectMany(type =>
            type.GetFields(Instance | BindingFlags.DeclaredOnly).OrderBy(field => field.MetadataToken)
        );
        return fields.Select(field => (field.Name, (Expression)Expression.Field(result, field)));
    }

    /// <summary>Null unless the values hold one score and two rows.</summary>
    private static NewExpression? Answer(List<(string Name, Expression Value)> values)
    {
        var numbers = values.FindAll(value => value.Value.Type == typeof(double));
        var scores =
            numbers.Count == 1
                ? numbers
                : numbers.FindAll(value => value.Name.Contains("log", StringComparison.OrdinalIgnoreCase));
        var rows = values
            .OrderBy(value => NamesTheSecondRow(value.Name))
            .Select(value => AsText(value.Value))
            .OfType<Expression>()
            .ToList();
        return scores.Count == 1 && rows.Count == 2
            ? Expression.New(typeof((double, string, string)).GetConstructors()[0], scores[0].Value, rows[0], rows[1])
            : null;
    }

    // A property's field is called <AlignedB>k__BackingField.
    private static bool NamesTheSecondRow(string name) => name.Split('>')[0].EndsWith('B');

    private static Expression? AsText(Expression value) =>
        value.Type == typeof(string) ? value
        : value.Type == typeof(char[]) ? Expression.New(typeof(string).GetConstructor([typeof(char[])])!, value)
        : value.Type == typeof(StringBuilder) ? Expression.Call(value, nameof(ToString), [])
        : null;
}
