using Tkf91.Grader.Common;

namespace Tkf91.Cli.Terminal;

/// <summary>The value is the terminal's code for it.</summary>
internal enum Style
{
    Plain = 0,
    Strong = 1,
    Faint = 2,
    Bad = 31,
    Good = 32,
    Caution = 33,
}

/// <summary>Lines whose colours are kept apart from their text, so that the text can be made safe first.</summary>
internal sealed class StyledText
{
    private const int Width = 100;

    private readonly List<(string Text, Style Style)> lines = [];

    public void Add(string text, Style style = Style.Plain) =>
        lines.AddRange(text.Split('\n').Select(line => (line, style)));

    /// <summary>Breaks prose between words, and indents all but its first line.</summary>
    public void AddWrapped(string text, Style style = Style.Plain, int indent = 0)
    {
        var line = "";
        foreach (var word in SafeText.OneLine(text).Split(' '))
        {
            if (line.Length + word.Length > Width && line.Trim().Length > 0)
            {
                Add(line.TrimEnd(), style);
                line = new(' ', indent);
            }

            line += $"{word} ";
        }

        Add(line.TrimEnd(), style);
    }

    public string Render(bool inColour) =>
        string.Join('\n', lines.Select(line => Render(line.Text, inColour ? line.Style : Style.Plain)));

    public override string ToString() => Render(inColour: false);

    private static string Render(string line, Style style)
    {
        var safe = SafeText.ForLog(line);
        return style == Style.Plain ? safe : $"\u001b[{(int)style}m{safe}\u001b[0m";
    }
}
