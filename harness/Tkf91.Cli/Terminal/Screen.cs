using System.Diagnostics;
using Tkf91.Grader.Common;
using Tkf91.Grader.Flow;

namespace Tkf91.Cli.Terminal;

/// <summary>
/// Results go to standard output, progress and messages to standard error. Nothing is printed unescaped.
/// </summary>
internal static class Screen
{
    private const string EraseLine = "\r\u001b[K";

    private static readonly Lock Gate = new();

    // The old Windows console shows control sequences as text, and sets neither variable.
    private static readonly bool KnowsSequences = Environment.GetEnvironmentVariable("TERM") is { } kind
        ? kind != "dumb"
        : Environment.GetEnvironmentVariable("WT_SESSION") is not null;
    private static readonly bool CanRedraw = !Console.IsErrorRedirected && KnowsSequences;
    private static readonly bool HasColour =
        !Console.IsOutputRedirected
        && KnowsSequences
        && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
    private static bool statusIsShown;

    public static void Result(string text) => Write(SafeText.ForLog(text));

    public static void Result(StyledText text) => Write(text.Render(HasColour));

    public static void Message(string text)
    {
        ClearStatus();
        Console.Error.WriteLine($"tkf91: {SafeText.ForLog(text)}");
    }

    public static void Status(Step step) => Status(step.ToString());

    /// <summary>One line that a terminal redraws, and that a log gets each time.</summary>
    public static void Status(string text)
    {
        var line = SafeText.ForLog(SafeText.OneLine(text));
        lock (Gate)
        {
            Console.Error.Write(CanRedraw ? $"{EraseLine}{SafeText.Shorten(line, 78)}" : $"{line}\n");
            statusIsShown = CanRedraw;
        }
    }

    public static void ClearStatus()
    {
        lock (Gate)
        {
            if (statusIsShown)
                Console.Error.Write(EraseLine);
            statusIsShown = false;
        }
    }

    private static void Write(string safe)
    {
        ClearStatus();
        Console.Out.Write($"{safe}\n");
    }

    /// <summary>Shows a percentage, but only for work that takes more than a moment.</summary>
    internal sealed class Meter(string activity) : IProgress<double>
    {
        private readonly Stopwatch clock = Stopwatch.StartNew();
        private double nextSeconds = 0.5;

        public void Report(double value)
        {
            if (clock.Elapsed.TotalSeconds < nextSeconds)
                return;

            nextSeconds = clock.Elapsed.TotalSeconds + (CanRedraw ? 0.2 : 3);
            Status($"{activity}: {(int)(100 * value)}%");
        }
    }
}
