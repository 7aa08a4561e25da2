using Tkf91.Grader.Intake;

namespace Tkf91.Cli.Terminal;

/// <summary>
/// Looks at the files instead of waiting for events, which network drives and containers do not pass on.
/// </summary>
internal static class Watcher
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(300);

    /// <summary>Runs the check now and after every change, until the program is stopped.</summary>
    public static void Repeat(Submission submission, Action check)
    {
        List<(string, long)> Look() =>
            [
                .. submission
                    .Items()
                    .Where(item => !item.IsFolder && !item.Parts.Contains("bin"))
                    .Select(item => (item.Path, item.Stamp)),
            ];
        for (var seen = Look(); ; Screen.Result(""))
        {
            check();
            Screen.Message("waiting for a change; Ctrl-C stops.");

            // An editor may save in several steps, so the files must also have come to rest.
            var (last, now) = (seen, Look());
            while (now.SequenceEqual(seen) || !now.SequenceEqual(last))
            {
                Thread.Sleep(Pause);
                (last, now) = (now, Look());
            }

            seen = now;
        }
    }
}
