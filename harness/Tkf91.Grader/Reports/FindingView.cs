using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Reports;

/// <summary>A finding as people read it. One that several entries share is shown once.</summary>
/// <param name="Evidence">The detail and the example, for a fixed-width font.</param>
internal sealed record FindingView(
    string Code,
    Severity Severity,
    string Entries,
    string Message,
    string? Detail,
    Example? Example,
    string? Evidence
)
{
    public const int TextWidth = 70;

    /// <param name="width">Longer values are cut; report.json has them whole.</param>
    public static IReadOnlyList<FindingView> Of(Report report, int width = TextWidth)
    {
        var alike = report.Findings.GroupBy(finding =>
            (finding.Code, finding.Message, Alone: finding.Entry is null ? finding : null)
        );
        return [.. alike.Select(same => Merged([.. same], report.View, width))];
    }

    /// <summary>Every finding in full, for a service that shows plain text.</summary>
    public static string AsText(Report report) =>
        SafeText.Visible(string.Join("\n\n", Of(report).Select(finding => finding.InFull())));

    public static IEnumerable<string> ExampleLines(Example example, View view, int width)
    {
        yield return View.Labelled("Case", example.Origin);
        foreach (var line in view.Lines(example, width))
            yield return line;

        if (example.Printed is { } printed)
            yield return View.Labelled("Printed", printed.Replace("\n", $"\n{View.Labelled("", "")}"));
    }

    public string Title() => $"{Spelling.Kebab(Severity)} {Code}{(Entries.Length > 0 ? $" ({Entries})" : "")}";

    private static FindingView Merged(List<Finding> same, View view, int width)
    {
        var first = same[0];
        var entries = string.Join(", ", same.Select(finding => finding.Entry).OfType<string>().Distinct());

        // Each entry has a declaration of its own, so each is shown.
        var isAboutDeclaration = first.Code.EndsWith("-entry", StringComparison.Ordinal);
        var detail = isAboutDeclaration ? string.Join('\n', same.Select(finding => finding.Detail)) : first.Detail;
        var example = first.Example is null ? [] : ExampleLines(first.Example, view, width);
        var evidence = string.Join('\n', example.Prepend(detail).Where(line => !string.IsNullOrEmpty(line)));
        return new(
            first.Code,
            first.Severity,
            entries,
            Place(first) + first.Message,
            detail,
            first.Example,
            evidence.Length > 0 ? evidence : null
        );
    }

    private static string Place(Finding finding) =>
        finding switch
        {
            { File: null } => "",
            { Line: null } => $"{finding.File}: ",
            _ => $"{finding.File}, line {finding.Line}: ",
        };

    private string InFull()
    {
        string?[] parts = [$"{Title()}: {Message}", Evidence, Example?.Command];
        return string.Join('\n', parts.OfType<string>());
    }
}
