using Tkf91.Grader.Build.Binding;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Grader.Handout;

/// <summary>Statements that call an entry on a case, and print its answer beside the right one.</summary>
internal sealed class CallingProgram(Contract contract, TestCase item, TestCase? before = null)
{
    // The first result is the one that C returns, and is shown last.
    private readonly List<Field> shown = [.. contract.Results.Skip(1), contract.Results[0]];

    private string Expected =>
        string.Join('\n', shown.Select(result => Values.Spelled(item.Golden[result.Name])).Prepend("Expected"));

    /// <param name="method">With its type.</param>
    public IEnumerable<string> InCSharp(string method)
    {
        static string Hole(Field field) =>
            field.Kind == ValueKind.Numbers ? $"{{string.Join(\", \", {field.Name})}}" : $"{{{field.Name}}}";

        if (before is not null)
            yield return $"{method}({CSharpText.Arguments(contract, before.Problem)});";

        yield return $"var {CSharpText.ResultNames(contract)} = {method}({CSharpText.Arguments(contract, item.Problem)});";
        yield return "";
        yield return $"System.Console.WriteLine($\"Actual\\n{string.Join(@"\n", shown.Select(Hole))}\");";
        yield return $"System.Console.WriteLine({CSharpText.Literal(Expected)});";
    }

    public IEnumerable<string> InC(string function)
    {
        static string Format(Field field) =>
            field.Kind switch
            {
                ValueKind.Text => @"%s\n",
                ValueKind.Integer => @"%d\n",
                _ => @"%.17g\n",
            };

        var names = string.Join(", ", shown.Select(CText.NameOf));
        string[] printing =
        [
            $"printf(\"Actual\\n{string.Concat(shown.Select(Format))}\", {names});",
            $"puts({CText.Literal(Expected)});",
        ];
        var earlier = before is null ? [] : InBlock(CText.Call(contract, function, before.Problem, afterwards: []));
        return [.. earlier, .. CText.Call(contract, function, item.Problem, printing)];
    }

    private static IEnumerable<string> InBlock(IEnumerable<string> statements) =>
        ["{", .. statements.Select(statement => $"    {statement}"), "}"];
}
