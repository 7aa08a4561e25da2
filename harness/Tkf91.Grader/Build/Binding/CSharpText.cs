using System.Text.Json;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Grader.Build.Binding;

/// <summary>A contract and its values as C# spells them.</summary>
internal static class CSharpText
{
    private const string DictionaryType = "Dictionary<string, string>";

    public static string Declaration(Contract contract, string entry)
    {
        var parameters = contract.Parameters.Select(field => $"{TypeOf(field)} {field.Name}");
        return $"public static {ResultType(contract)} {contract.MethodName(entry)}({string.Join(", ", parameters)})";
    }

    /// <summary>What follows <c>var</c> where the results are given their names.</summary>
    public static string ResultNames(Contract contract) =>
        contract.Results is [var only]
            ? only.Name
            : $"({string.Join(", ", contract.Results.Select(field => field.Name))})";

    public static string Arguments(Contract contract, Problem problem) =>
        string.Join(", ", problem.Arguments.As(contract.Parameters).Items.Select(item => Literal(item.Value)));

    /// <summary>Each escape of JSON is one of C# too.</summary>
    public static string Literal(object? value) =>
        value switch
        {
            string text => $"\"{JsonEncodedText.Encode(text)}\"",
            Values named =>
                $"new System.Collections.Generic.{DictionaryType} {{ {string.Join(", ", named.Items.Select(Entry))} }}",
            string[] texts => $"[{string.Join(", ", texts.Select(Literal))}]",
            _ => Values.Spelled(value),
        };

    private static string Entry((string Name, object? Value) item) => $"[{Literal(item.Name)}] = {Literal(item.Value)}";

    private static string ResultType(Contract contract)
    {
        var items = contract.Results.Select(field => $"{TypeOf(field)} {NameStyle.Pascal(field.Name)}");
        return contract.Results is [var only] ? TypeOf(only) : $"({string.Join(", ", items)})";
    }

    private static string TypeOf(Field field) =>
        field.Kind switch
        {
            ValueKind.Text => "string",
            ValueKind.Number => "double",
            ValueKind.Integer => "int",
            ValueKind.Numbers => "double[]",
            ValueKind.OptionalNumber => "double?",
            ValueKind.Texts => "string[]",
            ValueKind.Tuples => "int[][]",
            _ => DictionaryType,
        };
}
