using System.Xml.Linq;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;

namespace Tkf91.Grader.Export;

/// <summary>JUnit XML: a case for the submission as a whole, and one for each group of each entry.</summary>
internal static class JUnit
{
    public static string Of(Report report)
    {
        XElement[] suites =
        [
            Suite("submission", [ResultCase(report)]),
            .. report.Entries.Select(entry => Suite(entry.Name, [.. Cases(entry)])),
        ];
        var root = new XElement("testsuites", Counts([.. suites.Elements()]), suites);
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{root}\n";
    }

    private static XElement ResultCase(Report report)
    {
        var outcome = report.Status switch
        {
            Status.Passed => "system-out",
            Status.HarnessError => "error",
            _ => "failure",
        };
        var points = report.Points is null ? "Not graded" : $"{report.Points} of {report.MaxPoints} points";
        return Case("submission", "result", outcome, $"{points}.\n\n{FindingView.AsText(report)}");
    }

    private static IEnumerable<XElement> Cases(EntryResult entry)
    {
        if (entry is { Groups: [], Status: EntryStatus.Failed })
            yield return Case(entry.Name, "entry", "failure", "The entry does not build. The case 'result' says why.");
        else if (entry.Groups.Count == 0)
            yield return Case(entry.Name, "entry", "skipped", $"The entry is {Spelling.Kebab(entry.Status)}.");

        foreach (var group in entry.Groups)
        {
            var outcome = group.Passed == group.Cases ? null : "failure";
            var failures = string.Join(", ", group.Failures.Select(failure => $"{failure.Value} {failure.Key}"));
            var text = $"{group.Passed} of {group.Cases} cases pass: {failures}. The case 'result' says why.";
            yield return Case(entry.Name, group.Name, outcome, text);
        }

        if (entry.Overall is { } overall)
        {
            var text = $"The {overall.Label()} is {Spelling.Kebab(overall.Status).Replace('-', ' ')}.";
            yield return Case(entry.Name, overall.Label(), OutcomeOf(overall.Status), text);
        }
    }

    private static string? OutcomeOf(OverallStatus status) =>
        status switch
        {
            OverallStatus.Right => null,
            OverallStatus.Wrong => "failure",
            _ => "skipped",
        };

    private static XElement Suite(string name, XElement[] cases) =>
        new("testsuite", new XAttribute("name", name), Counts(cases), cases);

    private static XAttribute[] Counts(XElement[] cases) =>
        [
            new("tests", cases.Length),
            new("failures", cases.Elements("failure").Count()),
            new("errors", cases.Elements("error").Count()),
            new("skipped", cases.Elements("skipped").Count()),
        ];

    // The outcome names an element, and a bare pass has none. GitLab shows its text, not its message attribute.
    private static XElement Case(string suite, string name, string? outcome, string text) =>
        new(
            "testcase",
            new XAttribute("classname", suite),
            new XAttribute("name", name),
            new XAttribute("time", 0),
            outcome is null ? null : new XElement(outcome, SafeText.Visible(text).TrimEnd())
        );
}
