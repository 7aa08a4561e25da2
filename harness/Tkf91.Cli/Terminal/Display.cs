using Tkf91.Grader.Common;

namespace Tkf91.Cli.Terminal;

/// <summary>The terminal that the program runs in, if any.</summary>
internal static class Display
{
    private const int UsualWidth = 80;
    private const int LeastWidth = 20;

    /// <summary>Whether standard output goes to a terminal that knows control sequences.</summary>
    public static bool ShowsResults => !StandardStreams.IsOutputRedirected && KnowsSequences();

    /// <summary>Likewise for standard error.</summary>
    public static bool ShowsProgress => !StandardStreams.IsErrorRedirected && KnowsSequences();

    public static bool WantsColour { get; } = string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));

    /// <summary>In columns. It is asked anew each time, since the window may have been resized.</summary>
    public static int Width
    {
        get
        {
            try
            {
                var columns = Console.WindowWidth;
                return columns > 0 ? Math.Max(columns, LeastWidth) : UsualWidth;
            }
            catch (IOException)
            {
                return UsualWidth;
            }
        }
    }

    // The old Windows console shows control sequences as text, and sets neither variable.
    private static bool KnowsSequences()
    {
        if (Environment.GetEnvironmentVariable("TERM") is { } kind)
            return kind != "dumb";

        return Environment.GetEnvironmentVariable("WT_SESSION") is not null;
    }
}
