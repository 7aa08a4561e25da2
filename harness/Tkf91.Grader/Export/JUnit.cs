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
        var verdict = report.Status switch
        {
            Status.Passed => "system-out",
            Status.HarnessError => "error",
            _ => "failure",
        };
        XElement[] suites =
        [
            Suite(
                "submission",
                [
                    Case(
                        "submission",
                        "result",
                        verdict,
                        $"{(report.Points is null ? "Not graded" : $"{report.Points} of {report.MaxPoints} points")}.\n\n{FindingView.AsText(report)}"
                    ),
                ]
            ),
            .. report.Entries.Select(entry => Suite(entry.Name, [.. Cases(entry)])),
        ];
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{new XElement("testsuites", Counts([.. suites.Elements()]), suites)}\n";
    }

    private static IEnumerable<XElement> Cases(EntryResult entry)
    {
        if (entry is { Groups: [], Status: EntryStatus.Failed })
            yield return Case(entry.Name, "entry", "failure", "The entry does not build. The case 'result' says why.");
        else if (entry.Groups.Count == 0)
            yield return Case(entry.Name, "entry", "skipped", $"The entry is {Spelling.Kebab(entry.Status)}.");
        foreach (var group in entry.Groups)
        {
            yield return Case(
                entry.Name,
                group.Name,
                group.Passed == group.Cases ? null : "failure",
                $"{group.Passed} of {group.Cases} cases pass: {string.Join(", ", group.Failures.Select(failure => $"{failure.Value} {failure.Key}"))}. The case 'result' says why."
            );
        }

        if (entry.Overall is { Status: var status } overall)
        {
            yield return Case(
                entry.Name,
                overall.Label(),
                status switch
                {
                    OverallStatus.Right => null,
                    OverallStatus.Wrong => "failure",
                    _ => "skipped",
                },
                $"The {overall.Label()} is {Spelling.Kebab(status).Replace('-', ' ')}."
            );
        }
    }

    private static XElement Suite(string name, XElement[] cases) =>
        new("testsuite", new XAttribute("name", name), Counts(cases), cases);

    private static XAttribute[] Counts(XElement[] cases) =>
        [
            new("tests", cases.Length),
            new("failures", cases.Elements("failure").Count()),
            new("errors", cases.Elements("error").Count()),
            new("skipped", cases.Elements("skipped").Count()),
        ];

    // GitLab shows an element's text, not its message attribute.
    private static XElement Case(string suite, string name, string? outcome, string text) =>
        new(
            "testcase",
            new XAttribute("classname", suite),
            new XAttribute("name", name),
            new XAttribute("time", 0),
            outcome is null ? null : new XElement(outcome, SafeText.Visible(text).TrimEnd())
        );
}
