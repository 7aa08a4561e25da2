using System.Text;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Grader.Build.Binding;

/// <summary>A contract and its values as C spells them. See <see cref="NativeSignature"/>.</summary>
internal static class CText
{
    public static IReadOnlyList<Slot> Slots(this Contract contract) => new NativeSignature(contract).Slots;

    public static string Declaration(Contract contract, string function, string prefix = "")
    {
        var parameters = contract.Slots().Select(slot => Parameter(slot, prefix + slot.Name));
        return $"{ResultType(contract)} {function}({string.Join(", ", parameters)})";
    }

    public static string ResultType(Contract contract) =>
        new NativeSignature(contract).ReturnsInteger ? "int" : "double";

    /// <summary>
    /// The statements of one call. Each text and each result's array lies on the heap at exactly the size that the
    /// contract promises, so that a tool can see an access beyond it.
    /// </summary>
    /// <param name="afterwards">Statements that may use the results, by the names of their slots.</param>
    public static IEnumerable<string> Call(Contract contract, string function, Problem problem, string[] afterwards)
    {
        var signature = new NativeSignature(contract);
        var input = problem.Arguments.As(contract.Parameters);
        var mostItems = Protocol.LongestResult([.. contract.Parameters.Select(input.AsArgument)]);
        var prepared = signature.Slots.Select(slot => Preparation(slot, input, problem.Letters, mostItems));
        foreach (var statement in prepared.OfType<string>())
            yield return statement;

        var arguments = signature.Slots.Select(slot => Argument(slot, input));
        var result = afterwards.Length == 0 ? "" : $"{ResultType(contract)} {signature.Returned.Name} = ";
        yield return $"{result}{function}({string.Join(", ", arguments)});";

        foreach (var statement in afterwards)
            yield return statement;
        foreach (var slot in signature.Slots.Where(IsOnHeap))
            yield return $"free({slot.Name});";
    }

    public static string Literal(string text) => $"\"{string.Concat(Encoding.UTF8.GetBytes(text).Select(Escaped))}\"";

    private static string Parameter(Slot slot, string name) =>
        (slot.IsOutput, slot.Kind) switch
        {
            (false, ValueKind.Text) => $"const char *{name}",
            (false, ValueKind.Number) => $"double {name}",
            (false, ValueKind.Integer) => $"int {name}",
            (false, _) when slot.Field.Count > 0 => $"const double {name}[{slot.Field.Count}]",
            (false, _) => $"const double *{name}",
            (true, ValueKind.Text) => $"char *{name}",
            (true, ValueKind.Integer) => $"int *{name}",
            (true, ValueKind.Tuples) => $"int {name}[][{slot.Field.Count}]",
            (true, _) => $"double *{name}",
        };

    private static bool IsOnHeap(Slot slot) =>
        slot.Kind == ValueKind.Text || slot is { Role: SlotRole.Output, Field.IsScalar: false };

    /// <summary>Declares the variable that is passed. Null where a number is.</summary>
    private static string? Preparation(Slot slot, Values input, int letters, int mostItems)
    {
        var name = slot.Name;
        var width = slot.Field.Count;
        return (slot.IsOutput, slot.Kind) switch
        {
            (false, ValueKind.Text) => $"char *{name} = strdup({Literal(input.Text(slot.Field.Name))});",
            (false, ValueKind.Numbers) => ArrayOf(name, input.Numbers(slot.Field.Name)),
            (false, _) => null,
            (true, ValueKind.Text) => $"char *{name} = (char *)malloc({letters + 1});",
            (true, ValueKind.Integer) => $"int {name} = 0;",
            (true, ValueKind.Numbers) => $"double *{name} = (double *)malloc({mostItems} * sizeof(double));",
            (true, ValueKind.Tuples) =>
                $"int (*{name})[{width}] = (int (*)[{width}])malloc({mostItems} * sizeof(int[{width}]));",
            (true, _) => $"double {name} = 0;",
        };
    }

    // C has no empty arrays.
    private static string ArrayOf(string name, double[] numbers) =>
        $"const double {name}[{Math.Max(numbers.Length, 1)}] = {{{string.Join(", ", numbers.DefaultIfEmpty())}}};";

    private static string Argument(Slot slot, Values input) =>
        slot.Role switch
        {
            SlotRole.InputCount => $"{input.Numbers(slot.Field.Name).Length}",
            SlotRole.Input when slot.Field.IsScalar => Values.Spelled(input[slot.Field.Name]),
            _ when slot.IsOutput && !IsOnHeap(slot) => $"&{slot.Name}",
            _ => slot.Name,
        };

    private static string Escaped(byte code) =>
        (char)code switch
        {
            '\n' => @"\n",
            '"' or '\\' => $"\\{(char)code}",
            >= ' ' and <= '~' => $"{(char)code}",
            _ => $"\\{Convert.ToString(code, 8).PadLeft(3, '0')}",
        };
}
