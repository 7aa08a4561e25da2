using System.Runtime.CompilerServices;
using Spectre.Console;
using Spectre.Console.Rendering;
using Tkf91.Grader.Common;

namespace Tkf91.Cli.Terminal;

/// <summary>A progress bar with its label, on one line of a terminal.</summary>
internal static class ProgressLine
{
    private const int LongestBar = 30;

    /// <param name="done">From 0 to 1.</param>
    /// <remarks>Inlined, it would load Spectre.Console into commands that draw nothing.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static string Draw(string label, double done, int width, bool inColour)
    {
        // A line that wraps cannot be erased, and some terminals wrap as soon as the last column is filled.
        var room = width - 1;
        var barWidth = Math.Min(LongestBar, room / 4);

        var drawing = new Drawing(barWidth, inColour);
        var column = new ProgressBarColumn { Width = barWidth, CompletedStyle = Color.Green };
        var task = new ProgressTask(id: 0, "progress", maxValue: 1) { Value = done };
        var bar = drawing.Draw(column.Render(drawing.Options, task, TimeSpan.Zero));

        // Without colour, the part that is still to do is blank.
        return $"{bar.PadRight(barWidth)} {Fitted(label, room - barWidth - 1)}";
    }

    private static string Fitted(string label, int cells)
    {
        var safe = new Segment(SafeText.ForLog(SafeText.OneLine(label)));
        return safe.CellCount() <= cells ? safe.Text : $"{Segment.Truncate(safe, cells - 1)?.Text}…";
    }
}
