namespace Tkf91.Grader.Common;

/// <summary>
/// Keeps a second grader out of a folder of reports. The system lets go of it when its holder ends, however that
/// happens.
/// </summary>
internal static class FolderLock
{
    /// <summary>Waits for its turn.</summary>
    public static IDisposable Take(string folder, Action<string> notify)
    {
        var path = Path.Combine(folder, ".lock");
        var hasNotified = false;
        while (true)
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException error) when (IsHeld(error))
            {
                if (!hasNotified)
                    notify($"another tkf91 is using {folder}; waiting for it to finish.");
                hasNotified = true;
                Thread.Sleep(200);
            }
        }
    }

    // EWOULDBLOCK on Linux and on macOS, and a sharing violation on Windows.
    private static bool IsHeld(IOException error) => error.HResult is 11 or 35 or unchecked((int)0x80070020);
}
