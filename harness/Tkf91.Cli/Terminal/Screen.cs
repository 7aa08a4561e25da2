using System.Diagnostics;
using Tkf91.Grader.Common;
using Tkf91.Grader.Flow;
using Tkf91.Grader.Reports;

namespace Tkf91.Cli.Terminal;

/// <summary>
/// Results go to standard output, progress and messages to standard error. Nothing is printed unescaped, and nothing
/// is redrawn but by the thread that reports progress, so the screen is idle while a submission is timed.
/// </summary>
internal static class Screen
{
    private const string EraseLine = "\r\u001b[K";
    private const int LongestStatus = 78;

    private static readonly Lock Gate = new();
    private static bool statusIsShown;

    public static void Result(string text) => Write(SafeText.ForLog(text));

    public static void Result(StyledText text) => Write(text.Render(Display.ShowsResults && Display.WantsColour));

    public static void Result(ClassSummary summary)
    {
        if (Display.ShowsResults)
            Write(ClassTable.Draw(summary, Display.Width, Display.WantsColour));
        else
            Result(ReportText.ForClass(summary));
    }

    public static void Message(string text)
    {
        lock (Gate)
        {
            ClearStatus();
            StandardStreams.Error.WriteLine($"tkf91: {SafeText.ForLog(text)}");
        }
    }

    public static void Status(Step step)
    {
        // A step is reported as it starts, so the bar for a single one would never move.
        var done = (step.Number - 1.0) / step.Total;
        Status(step.ToString(), step.Total > 1 ? done : null);
    }

    public static IProgress<double> MeterFor(string activity) => new Meter(activity);

    public static void ClearStatus()
    {
        lock (Gate)
        {
            if (statusIsShown)
                StandardStreams.Error.Write(EraseLine);
            statusIsShown = false;
        }
    }

    /// <summary>One line that a terminal redraws, and that a log gets each time.</summary>
    /// <param name="done">From 0 to 1, or null for no bar.</param>
    private static void Status(string text, double? done)
    {
        var line = SafeText.ForLog(SafeText.OneLine(text));
        if (!Display.ShowsProgress)
            StandardStreams.Error.Write($"{line}\n");
        else if (done is { } share)
            Redraw(ProgressLine.Draw(text, share, Display.Width, Display.WantsColour));
        else
            Redraw(SafeText.Shorten(line, LongestStatus));
    }

    private static void Redraw(string safe)
    {
        lock (Gate)
        {
            StandardStreams.Error.Write(EraseLine + safe);
            statusIsShown = true;
        }
    }

    private static void Write(string safe)
    {
        lock (Gate)
        {
            ClearStatus();
            StandardStreams.Out.Write($"{safe}\n");
        }
    }

    /// <summary>Shows how far work has come, but only if it takes more than a moment.</summary>
    internal sealed class Meter(string activity) : IProgress<double>
    {
        private const double QuietSeconds = 0.5;
        private const double SecondsBetweenRedraws = 0.2;
        private const double SecondsBetweenLogLines = 3;

        private readonly Stopwatch clock = Stopwatch.StartNew();
        private double nextSeconds = QuietSeconds;

        public void Report(double value)
        {
            if (clock.Elapsed.TotalSeconds < nextSeconds)
                return;

            var pause = Display.ShowsProgress ? SecondsBetweenRedraws : SecondsBetweenLogLines;
            nextSeconds = clock.Elapsed.TotalSeconds + pause;
            Status($"{activity}: {(int)(100 * value)}%", value);
        }
    }
}
