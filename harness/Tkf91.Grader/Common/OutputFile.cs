using System.Text;

namespace Tkf91.Grader.Common;

/// <summary>A file to be written to a folder or an archive.</summary>
internal sealed record OutputFile(string Path, byte[] Content, bool IsExecutable = false)
{
    public OutputFile(string path, string text)
        : this(path, Encoding.UTF8.GetBytes(text), text.StartsWith("#!", StringComparison.Ordinal)) { }
}
