using Tkf91.Grader.Common;

namespace Tkf91.Assignments.Classics;

/// <summary>A page that stands alone, in the style of the reports.</summary>
internal static class ToolPage
{
    /// <param name="owner">A type beside whose Templates folder the body's template lies.</param>
    /// <param name="template">Such as "plot.html". It may start with a style element of its own.</param>
    public static string Render(string title, string subtitle, Type owner, string template, object model)
    {
        // The body is put in afterwards, since a template would treat it as somebody's text.
        const string Place = "<main></main>";
        var frame = Templates.RenderOwn(typeof(ToolPage), "page.html", new { title, subtitle })!;
        return frame.Replace(Place, $"<main>\n{Templates.RenderOwn(owner, template, model)}</main>");
    }
}
