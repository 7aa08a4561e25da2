using Tkf91.Grader.Common;

namespace Tkf91.Grader.Records;

/// <summary>How reports show an assignment's cases and answers. As it is, it lists their values by name.</summary>
/// <param name="title">Stands before "practical" and "report" in headings.</param>
internal class View(string title)
{
    /// <summary>The width of the label before each of <see cref="Lines"/>.</summary>
    public const int LabelWidth = 10;

    private const int LongestOnPage = 2000;

    public string Title => title;

    /// <summary>What speed counts, in the singular.</summary>
    public virtual string Unit => "cell";

    /// <summary>What the check of all answers together tests, if the assignment has one.</summary>
    public virtual string OverallPurpose => "";

    public static string Labelled(string label, string text) => $"{label.PadRight(LabelWidth - 1)} {text}";

    /// <summary>A student's text on one line of at most so many letters.</summary>
    public static string Fitted(string? text, int width) =>
        text switch
        {
            null => "(null)",
            "" => "(empty)",
            _ => SafeText.Shorten(SafeText.OneLine(text), width),
        };

    /// <summary>The input and the answers, for a fixed-width font.</summary>
    /// <param name="width">Longer values are cut; report.json has them whole.</param>
    public virtual IEnumerable<string> Lines(Example example, int width) =>
        Rows(example, width).Select(row => Labelled(row.Label, row.Text));

    /// <summary>The case, the input and the answers as a piece of a page. All that a student wrote is escaped.</summary>
    public virtual string Html(Example example)
    {
        var rows = Rows(example, LongestOnPage).Select(row => new { row.Label, row.Text });
        return Templates.Render("example.html", new { example.Origin, rows });
    }

    /// <summary>The input as <c>tkf91 run</c> takes it, for a shell.</summary>
    public virtual string Flags(Values input) => $"--input {Spelling.ForShell(input.ToString())}";

    /// <summary>What <see cref="Lines"/> and <see cref="Html"/> show.</summary>
    protected virtual IEnumerable<(string Label, string Text)> Rows(Example example, int width)
    {
        string Shown(object? value) => Fitted(value is null ? null : Values.Spelled(value), width);
        string Listed(Values answer) =>
            string.Join(", ", example.Expected.Items.Select(item => $"{item.Name} = {Shown(answer[item.Name])}"));

        foreach (var (name, value) in example.Input.Items)
            yield return (name, Shown(value));

        yield return ("Expected", Listed(example.Expected));
        if (example.Actual is { } actual)
            yield return ("Actual", Listed(actual));
    }
}
