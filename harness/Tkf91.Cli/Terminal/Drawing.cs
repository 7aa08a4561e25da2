using System.Text;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace Tkf91.Cli.Terminal;

/// <summary>
/// Has Spectre.Console draw into a string. It never gets the terminal itself, so it starts no thread and hides no
/// cursor, and <see cref="Screen"/> alone decides what is printed when.
/// </summary>
internal sealed class Drawing
{
    private readonly StringBuilder drawn = new();
    private readonly IAnsiConsole console;

    public Drawing(int width, bool inColour)
    {
        var settings = new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(new StringWriter(drawn)),
            Ansi = inColour ? AnsiSupport.Yes : AnsiSupport.No,
            ColorSystem = inColour ? ColorSystemSupport.Standard : ColorSystemSupport.NoColors,
            Interactive = InteractionSupport.No,

            // They would overrule these settings under a CI service.
            Enrichment = new() { UseDefaultEnrichers = false },
        };
        console = AnsiConsole.Create(settings);
        console.Profile.Width = width;
        console.Profile.Capabilities.Unicode = true;
    }

    public RenderOptions Options => RenderOptions.Create(console, console.Profile.Capabilities);

    /// <summary>The lines, without spaces at their ends and without a last line feed.</summary>
    public string Draw(IRenderable picture)
    {
        drawn.Clear();
        console.Write(picture);
        var lines = drawn.ToString().TrimEnd('\r', '\n').Split('\n');
        return string.Join('\n', lines.Select(line => line.TrimEnd()));
    }
}
