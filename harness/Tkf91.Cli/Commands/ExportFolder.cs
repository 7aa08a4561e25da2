using Tkf91.Cli.Terminal;
using Tkf91.Grader.Common;

namespace Tkf91.Cli.Commands;

/// <summary>Writes the files of an export, and remembers what each is for.</summary>
internal sealed class ExportFolder(string folder)
{
    private readonly List<string[]> written = [];

    /// <returns>The file's path.</returns>
    public string Write(string name, byte[] content, string purpose)
    {
        var path = Path.Combine(folder, name);
        WholeFile.PrepareFolder(folder);
        WholeFile.Write(path, content);
        written.Add([path, purpose]);
        return path;
    }

    public string Table() => TextTable.Format(written);
}
