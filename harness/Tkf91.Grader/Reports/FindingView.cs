namespace Tkf91.Grader.Reports;

/// <summary>A finding as people read it. One that several entries share is shown once.</summary>
/// <param name="Evidence">The detail and the example, for a fixed-width font.</param>
internal sealed record FindingView(string Code, Severity Severity, string Entries, string Message, string? Evidence)
{
    /// <param name="width">Longer sequences and rows are cut; report.json has them whole.</param>
    public static IReadOnlyList<FindingView> Of(Report report, int width) =>
    [
        .. report.Findings.GroupBy(finding => (finding.Code, finding.Message, Whole: finding.Entry is null ? finding : null)).Select(same => new FindingView(
            same.Key.Code, same.First().Severity, string.Join(", ", same.Select(finding => finding.Entry).OfType<string>().Distinct()),
            same.First().File is { } file ? $"{file}{(same.First().Line is { } line ? $", line {line}" : "")}: {same.Key.Message}" : same.Key.Message,
            same.Key.Code.EndsWith("-entry", StringComparison.Ordinal) ? string.Join('\n', same.Select(finding => finding.Detail)) : EvidenceOf(same.First(), width))),
    ];

    private static string? EvidenceOf(Finding finding, int width) =>
        string.Join('\n', ExampleLines(finding.Example, width).Prepend(finding.Detail).Where(line => line?.Length > 0)) is { Length: > 0 } text ? text : null;

    private static IEnumerable<string?> ExampleLines(Example? example, int width)
    {
        if (example is null)
            yield break;

        string Cut(string? text) => text is null ? "(null)" : text.Length == 0 ? "(empty)" : SafeText.Shorten(SafeText.OneLine(text), width);
        string Sequence(string letters) => letters.Length <= width ? Cut(letters) : $"{SafeText.Shorten(letters, width - 16)} ({letters.Length} letters)";
        string Answer(string label, ShownAnswer answer) => $"{label,-9} {Cut(answer.AlignedA)}\n{"",-9} {Cut(answer.AlignedB)}\n{"",-9} log score {answer.LogScore:G12}";

        yield return $"Case      {example.Case}: λ = {example.Lambda}, μ = {example.Mu}, t = {example.T}, π = ({string.Join(", ", example.Pi)})";
        yield return $"A         {Sequence(example.A)}";
        yield return $"B         {Sequence(example.B)}";
        yield return Answer("Expected", example.Expected);
        yield return example.Actual is null ? null : Answer("Actual", example.Actual);
        yield return example.Printed is null ? null : $"Printed   {example.Printed.Replace("\n", $"\n{"",-10}")}";
    }
}
