using Tkf91.Grader.Build.Binding;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Grader.Handout;

/// <summary>Statements that call an entry on a case, and print its answer beside the right one.</summary>
internal sealed class CallingProgram(Assignment assignment, TestCase item, TestCase? before = null)
{
    private readonly Contract contract = assignment.Contract;

    // The first result is the one that C returns, and is shown last.
    private List<Field> Shown => [.. contract.Results.Skip(1), contract.Results[0]];

    private string Heading => assignment.Series is null ? "Expected" : "One of the right answers";

    private string Expected =>
        string.Join('\n', Shown.Select(result => Printed(item.Golden[result.Name])).Prepend(Heading));

    /// <param name="method">With its type.</param>
    public IEnumerable<string> InCSharp(string method)
    {
        static string Hole(Field field) =>
            field.Kind switch
            {
                ValueKind.Numbers => $"{{string.Join(\", \", {field.Name})}}",
                ValueKind.NamedTexts or ValueKind.Texts => $"{{string.Join('\\n', {field.Name})}}",
                ValueKind.Tuples =>
                    $"{{string.Join('\\n', System.Array.ConvertAll({field.Name}, one => string.Join(' ', one)))}}",
                ValueKind.OptionalNumber => $"{{{field.Name} ?? double.NaN}}",
                _ => $"{{{field.Name}}}",
            };

        if (before is not null)
            yield return $"{method}({CSharpText.Arguments(contract, before.Problem)});";

        yield return $"var {CSharpText.ResultNames(contract)} = {method}({CSharpText.Arguments(contract, item.Problem)});";
        yield return "";
        yield return $"System.Console.WriteLine($\"Actual\\n{string.Join(@"\n", Shown.Select(Hole))}\");";
        yield return $"System.Console.WriteLine({CSharpText.Literal(Expected)});";
    }

    public IEnumerable<string> InC(string function)
    {
        string[] printing = ["puts(\"Actual\");", .. Shown.SelectMany(PrintedInC), $"puts({CText.Literal(Expected)});"];
        var earlier = before is null ? [] : InBlock(CText.Call(contract, function, before.Problem, afterwards: []));
        return [.. earlier, .. CText.Call(contract, function, item.Problem, printing)];
    }

    private static string[] PrintedInC(Field field)
    {
        var name = new Slot(field, SlotRole.Output).Name;
        var loop = $"for (int index = 0; index < {new Slot(field, SlotRole.OutputCount).Name}; index++)";
        var formats = string.Join(' ', Enumerable.Repeat("%d", field.Count));
        var parts = string.Join(", ", Enumerable.Range(0, field.Count).Select(part => $"{name}[index][{part}]"));
        return field.Kind switch
        {
            ValueKind.Text => [$"puts({name});"],
            ValueKind.Integer => [$"printf(\"%d\\n\", {name});"],
            ValueKind.Numbers => [loop, $"    printf(\"%.17g \", {name}[index]);", "puts(\"\");"],
            ValueKind.Tuples => [loop, $"    printf(\"{formats}\\n\", {parts});"],
            _ => [$"printf(\"%.17g\\n\", {name});"],
        };
    }

    // Texts by name look as .NET prints those of a dictionary.
    private static string Printed(object? result) =>
        result switch
        {
            Values named => string.Join('\n', named.Items.Select(text => $"[{text.Name}, {text.Value}]")),
            string[] texts => string.Join('\n', texts),
            int[][] tuples => string.Join('\n', tuples.Select(tuple => string.Join(' ', tuple))),
            _ => Values.Spelled(result),
        };

    private static IEnumerable<string> InBlock(IEnumerable<string> statements) =>
        ["{", .. statements.Select(statement => $"    {statement}"), "}"];
}
