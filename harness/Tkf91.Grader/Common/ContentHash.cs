using System.Security.Cryptography;
using System.Text;

namespace Tkf91.Grader.Common;

internal static class ContentHash
{
    /// <summary>Identifies a set of files by their paths and contents, in whatever order they come.</summary>
    public static string Of(IEnumerable<(string Path, byte[] Content)> files)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var (path, content) in files.OrderBy(file => file.Path, StringComparer.Ordinal))
        {
            hash.AppendData(Encoding.UTF8.GetBytes($"{path}\0{content.Length}\0"));
            hash.AppendData(content);
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}
