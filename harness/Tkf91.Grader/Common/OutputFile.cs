using System.Text;

namespace Tkf91.Grader.Common;

/// <summary>A file to be written to a folder or an archive.</summary>
internal sealed record OutputFile(string Path, byte[] Content, bool IsExecutable = false)
{
    /// <summary>A text file, which is executable if it is a script.</summary>
    public OutputFile(string path, string text)
        : this(path, Encoding.UTF8.GetBytes(text), IsExecutable: text.StartsWith("#!", StringComparison.Ordinal)) { }
}
