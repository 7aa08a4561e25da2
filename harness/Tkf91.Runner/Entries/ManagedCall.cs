using System.Reflection;
using System.Runtime.CompilerServices;

namespace Tkf91.Runner.Entries;

/// <summary>Calls a .NET method that takes and gives the contract's values.</summary>
internal sealed class ManagedCall(Contract contract, MethodInfo method)
{
    public bool HasExactParameters => HaveTypesOf(contract.Parameters, ParameterTypes);

    public bool HasExactResult => HaveTypesOf(contract.Results, IsTuple ? ResultTypes : [method.ReturnType]);

    /// <summary>Why it cannot be called, as the end of a sentence. Null if it can.</summary>
    public string? Obstacle => IsExact ? null : new ManagedAdapter(contract, method).Obstacle;

    // Adapting costs a tenth of a second in each new process, which an exact entry is spared.
    private bool IsExact =>
        method is { IsStatic: true, ContainsGenericParameters: false } && HasExactParameters && HasExactResult;

    private bool IsTuple =>
        contract.Results.Count > 1 && method.ReturnType.IsValueType && method.ReturnType.IsAssignableTo(typeof(ITuple));

    private IEnumerable<Type> ParameterTypes => method.GetParameters().Select(parameter => parameter.ParameterType);

    private Type[] ResultTypes => method.ReturnType.GetGenericArguments();

    public EntryCall Bind()
    {
        var function = IsExact ? Direct() : new ManagedAdapter(contract, method).Compile();
        return arguments =>
        {
            // The entry may change its arguments.
            var longest = Protocol.LongestResult(arguments);
            var results = function(arguments);
            for (var index = 0; index < results.Length; index++)
                results[index] = ForTravel(contract.Results[index], results[index], longest);

            return Reply.Answer(results);
        };
    }

    private static bool HaveTypesOf(IReadOnlyList<Field> fields, IEnumerable<Type> types) =>
        types.SequenceEqual(fields.Select(field => field.ManagedType()));

    // A result that is far longer than the input is wrong whatever follows, so the rest need not travel.
    private static object? ForTravel(Field field, object? result, int longest)
    {
        string? Short(string? text) => text?.Length > longest ? text[..longest] : text;
        int[]? Narrow(int[]? tuple) => tuple?.Length > field.Count ? tuple[..(field.Count + 1)] : tuple;

        return result switch
        {
            null when field.Kind == ValueKind.OptionalNumber => double.NaN,
            string text => Short(text),
            double[] numbers when numbers.Length > longest => numbers[..longest],
            string?[] texts => texts.Take(Protocol.MostTexts).Select(Short).ToArray(),
            int[]?[] tuples => tuples.Take(longest).Select(Narrow).ToArray(),
            IEnumerable<KeyValuePair<string?, string?>> texts => NamedTexts.Cut(texts, longest),
            _ => result,
        };
    }

    private static object?[] Items(ITuple tuple)
    {
        var items = new object?[tuple.Length];
        for (var index = 0; index < items.Length; index++)
            items[index] = tuple[index];

        return items;
    }

    private Func<object?[], object?[]> Direct()
    {
        var invoker = MethodInvoker.Create(method);
        if (IsTuple)
            return arguments => Items((ITuple)invoker.Invoke(null, arguments.AsSpan())!);

        return arguments => [invoker.Invoke(null, arguments.AsSpan())];
    }
}
