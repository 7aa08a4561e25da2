using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Assignments.Classics;

/// <summary>Gives each text a line of its own, so that the rows of an alignment stand under one another.</summary>
internal class ClassicView(Assignment assignment) : View(assignment.Id)
{
    public override string Unit => assignment.FillsMatrix ? base.Unit : "letter";

    protected override IEnumerable<(string Label, string Text)> Rows(Example example, int width)
    {
        var input = example.Input.Items.SelectMany(item => Labelled(item.Name, LinesOf(item.Value, width)));
        var expected = Labelled("Expected", LinesOf(example.Expected, assignment.Contract.Results, width));
        var actual = example.Actual is null ? [] : LinesOf(example.Actual, assignment.Contract.Results, width);
        return [.. input, .. expected, .. Labelled("Actual", actual)];
    }

    private static IEnumerable<(string, string)> Labelled(string label, IEnumerable<string> lines) =>
        lines.Select((line, index) => (index == 0 ? label : "", line));

    private static IEnumerable<string> LinesOf(Values answer, IReadOnlyList<Field> results, int width)
    {
        var numbers = results.Where(field => field.IsScalar).ToList();
        if (numbers.Count > 0)
            yield return string.Join(", ", numbers.Select(field => $"{field.Name} = {Number(field, answer)}"));

        foreach (var field in results.Except(numbers))
        {
            var isText = field.Kind is ValueKind.Text or ValueKind.Texts;
            foreach (var line in LinesOf(answer[field.Name], width))
                yield return isText ? line : SafeText.Shorten($"{field.Name} = {line}", width);
        }
    }

    private static IEnumerable<string> LinesOf(object? value, int width) =>
        value switch
        {
            null => [Fitted(null, width)],
            object?[] { Length: > 0 } list when Array.TrueForAll(list, IsLetters) => list.Select(item =>
                Fitted((string?)item, width)
            ),
            _ => [Fitted(Values.Spelled(value), width)],
        };

    // In a stored report, a number that is not finite is text too.
    private static bool IsLetters(object? item) => item is null or string and not ("NaN" or "Infinity" or "-Infinity");

    private static string Number(Field field, Values answer)
    {
        var spelled = Values.Spelled(answer[field.Name]);
        return field.Kind == ValueKind.OptionalNumber && spelled == "NaN" ? "null" : spelled;
    }
}
