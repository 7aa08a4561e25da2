using System.Linq.Expressions;
using System.Reflection;
using System.Text;

namespace Tkf91.Runner.Entries;

/// <summary>Writes the call of a method that holds the contract's values in other types than it names.</summary>
internal sealed class ManagedAdapter
{
    private const BindingFlags Instance = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance;

    private readonly Contract contract;
    private readonly MethodInfo method;
    private readonly ParameterExpression input = Expression.Parameter(typeof(object[]));
    private readonly List<ParameterExpression> variables = [];
    private Expression? body;

    public ManagedAdapter(Contract contract, MethodInfo method)
    {
        this.contract = contract;
        this.method = method;
        Obstacle = WriteBody();
    }

    /// <summary>Why there is no such call, as the end of a sentence. Null if there is one.</summary>
    public string? Obstacle { get; }

    public Func<object?[], object?[]> Compile() =>
        Expression.Lambda<Func<object?[], object?[]>>(body!, input).Compile();

    private static bool CanBeMade(Type type) =>
        type.IsValueType || (!type.IsAbstract && type.GetConstructor(Instance, []) is not null);

    private static Expression? DefaultOf(ParameterInfo parameter, Type type)
    {
        if (!parameter.HasDefaultValue)
            return null;

        return parameter.DefaultValue is { } value
            ? Expression.Convert(Expression.Constant(value), type)
            : Expression.Default(type);
    }

    /// <summary>The value as another type that loses nothing of it. Null if there is no such conversion.</summary>
    private static Expression? Converted(Expression value, Type type)
    {
        List<Expression> forms = [value];
        if (value.Type == typeof(string))
        {
            forms.Add(Expression.Call(value, nameof(string.ToCharArray), []));
            forms.Add(Expression.Call(Expression.Constant(Encoding.UTF8), nameof(Encoding.GetBytes), [], value));
        }

        if (value.Type == typeof(int))
            forms.Add(Expression.Convert(value, typeof(long)));

        foreach (var form in forms)
        {
            if (type.IsAssignableFrom(form.Type))
                return Expression.Convert(form, type);

            // Spans, memories and lists are all made from an array, and other dictionaries from a dictionary.
            var isCollection = form.Type.IsArray || form.Type == typeof(Dictionary<string, string>);
            if (isCollection && type.IsGenericType && type.GetConstructor([form.Type]) is { } constructor)
                return Expression.New(constructor, form);
        }

        return null;
    }

    private static IEnumerable<Expression> Items(Expression array, int count) =>
        Enumerable.Range(0, count).Select(index => Expression.ArrayIndex(array, Expression.Constant(index)));

    private string? WriteBody()
    {
        if (method.ContainsGenericParameters || method.IsAbstract)
            return "is generic or abstract";
        if (!method.IsStatic && !CanBeMade(method.DeclaringType!))
            return "is not static, and its type has no constructor without parameters";
        if (Arguments() is not { } arguments)
            return "has other parameters";

        var outputs = variables.ConvertAll(variable => new NamedValue(variable.Name ?? "", variable));
        var target = method.IsStatic ? null : Expression.New(method.DeclaringType!);
        Expression call = Expression.Call(target, method, arguments);
        if (method.ReturnType != typeof(void))
        {
            var isTask = method.ReturnType.Namespace == typeof(Task).Namespace && method.ReturnType.IsGenericType;
            var value = isTask ? Expression.Property(call, nameof(Task<>.Result)) : call;
            var returned = Expression.Variable(value.Type);
            variables.Add(returned);
            outputs.AddRange(ResultMatching.PartsOf(returned));
            call = Expression.Assign(returned, value);
        }

        if (ResultMatching.Match(contract.Results, outputs) is not { } results)
            return "returns another type";

        var boxed = results.Select(result => Expression.Convert(result, typeof(object)));
        body = Expression.Block(variables, call, Expression.NewArrayInit(typeof(object), boxed));
        return null;
    }

    /// <summary>Null unless the method's parameters take just the contract's values.</summary>
    private List<Expression>? Arguments()
    {
        var offered = new Queue<Expression>(Offered());
        var arguments = new List<Expression>();
        foreach (var parameter in method.GetParameters())
        {
            var declared = parameter.ParameterType;
            var type = declared.IsByRef ? declared.GetElementType()! : declared;
            if (parameter.IsOut)
            {
                variables.Add(Expression.Variable(type, parameter.Name));
                arguments.Add(variables[^1]);
                continue;
            }

            var argument = offered.TryDequeue(out var value) ? Converted(value, type) : DefaultOf(parameter, type);
            if (argument is null)
                return null;

            arguments.Add(argument);
        }

        return offered.Count == 0 ? arguments : null;
    }

    // A method may take the numbers of a short array one by one.
    private List<Expression> Offered()
    {
        var whole = new List<Expression>();
        var apart = new List<Expression>();
        foreach (var (field, boxed) in contract.Parameters.Zip(Items(input, contract.Parameters.Count)))
        {
            var value = Expression.Convert(boxed, field.ManagedType());
            whole.Add(value);
            apart.AddRange(field.Count > 0 ? Items(value, field.Count) : [value]);
        }

        var required = method.GetParameters().Count(parameter => !parameter.IsOut && !parameter.IsOptional);
        return required == apart.Count ? apart : whole;
    }
}
