using System.Text;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Grader.Build.Binding;

/// <summary>A contract and its values as C spells them. See <see cref="Contract.FitsC"/>.</summary>
internal static class CText
{
    public static string Declaration(Contract contract, string function)
    {
        var inputs = contract.Parameters.Select(field => Parameter(field, NameOf(field)));
        var buffers = contract.Buffers().Select(field => $"char *{NameOf(field)}");
        return $"{ResultType(contract)} {function}({string.Join(", ", inputs.Concat(buffers))})";
    }

    public static string NameOf(Field field) => NameStyle.Snake(field.Name);

    public static string ResultType(Contract contract) =>
        contract.Results[0].Kind == ValueKind.Integer ? "int" : "double";

    /// <summary>The results that an entry writes, where it returns only the first.</summary>
    public static IEnumerable<Field> Buffers(this Contract contract) => contract.Results.Skip(1);

    public static string Parameter(Field field, string name) =>
        field.Kind switch
        {
            ValueKind.Text => $"const char *{name}",
            ValueKind.Number => $"double {name}",
            ValueKind.Integer => $"int {name}",
            _ => $"const double {name}[{field.Count}]",
        };

    /// <summary>
    /// The statements of one call. Each text lies on the heap at exactly the size that the contract promises, so that
    /// a tool can see an access beyond it.
    /// </summary>
    /// <param name="afterwards">Statements that may use the results, by their names.</param>
    public static IEnumerable<string> Call(Contract contract, string function, Problem problem, string[] afterwards)
    {
        var input = problem.Input.As(contract.Parameters);
        var texts = contract.Parameters.Where(field => field.Kind == ValueKind.Text).ToList();
        foreach (var field in texts)
            yield return $"char *{NameOf(field)} = strdup({Literal(input.Text(field.Name))});";
        foreach (var field in contract.Parameters.Where(field => field.Kind == ValueKind.Numbers))
            yield return $"{Parameter(field, NameOf(field))} = {{{string.Join(", ", input.Numbers(field.Name))}}};";
        foreach (var field in contract.Buffers())
            yield return $"char *{NameOf(field)} = (char *)malloc({problem.Letters + 1});";

        string Argument(Field field) =>
            field.Kind is ValueKind.Number or ValueKind.Integer ? Values.Spelled(input[field.Name]) : NameOf(field);
        var arguments = contract.Parameters.Select(Argument).Concat(contract.Buffers().Select(NameOf));
        var result = afterwards.Length == 0 ? "" : $"{ResultType(contract)} {NameOf(contract.Results[0])} = ";
        yield return $"{result}{function}({string.Join(", ", arguments)});";

        foreach (var statement in afterwards)
            yield return statement;
        foreach (var field in texts.Concat(contract.Buffers()))
            yield return $"free({NameOf(field)});";
    }

    public static string Literal(string text) => $"\"{string.Concat(Encoding.UTF8.GetBytes(text).Select(Escaped))}\"";

    private static string Escaped(byte code) =>
        (char)code switch
        {
            '\n' => @"\n",
            '"' or '\\' => $"\\{(char)code}",
            >= ' ' and <= '~' => $"{(char)code}",
            _ => $"\\{Convert.ToString(code, 8).PadLeft(3, '0')}",
        };
}
