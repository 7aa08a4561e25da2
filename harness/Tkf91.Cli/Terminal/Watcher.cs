using System.Diagnostics;
using Tkf91.Grader.Intake;

namespace Tkf91.Cli.Terminal;

/// <summary>
/// Looks at the files instead of waiting for events, which network drives and containers do not pass on.
/// </summary>
internal static class Watcher
{
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan ShortestPause = TimeSpan.FromMilliseconds(25);

    // So that a large folder, or a slow drive, is not kept busy.
    private const int PausesForEachLook = 10;

    /// <summary>Runs the check now and after every change, until the program is stopped.</summary>
    public static void Repeat(Submission submission, Action check)
    {
        var checkedFiles = Look(submission);
        while (true)
        {
            check();
            Screen.Message("waiting for a change; Ctrl-C stops.");
            checkedFiles = WaitForChange(submission, checkedFiles);
            Screen.Result("");
        }
    }

    // An editor may save in several steps, so the files must also have come to rest.
    private static List<SavedFile> WaitForChange(Submission submission, List<SavedFile> checkedFiles)
    {
        var previous = checkedFiles;
        var current = checkedFiles;
        var pause = ShortestPause;
        while (current.SequenceEqual(checkedFiles) || !current.SequenceEqual(previous))
        {
            Thread.Sleep(pause);
            var start = Stopwatch.GetTimestamp();
            previous = current;
            current = Look(submission);
            var restful = PausesForEachLook * Stopwatch.GetElapsedTime(start);
            pause = TimeSpan.FromTicks(Math.Clamp(restful.Ticks, ShortestPause.Ticks, LongestPause.Ticks));
        }

        return current;
    }

    private static List<SavedFile> Look(Submission submission)
    {
        var files = submission.Items().Where(item => !item.IsFolder && !item.Parts.Contains("bin"));
        return [.. files.Select(file => new SavedFile(file.Path, file.Stamp))];
    }

    private sealed record SavedFile(string Path, long Stamp);
}
