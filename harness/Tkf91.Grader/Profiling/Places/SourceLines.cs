using System.Text.RegularExpressions;
using Tkf91.Grader.Common;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Profiling.Places;

/// <summary>Turns what debugging data says into places in a submission's own files.</summary>
/// <param name="folder">Where those were compiled.</param>
internal sealed partial class SourceLines(string folder)
{
    public const int LongestName = 70;
    private const int LongestLine = 100;

    private readonly string root = RealPath.Of(folder) + Path.DirectorySeparatorChar;

    /// <param name="line">0 where it is unknown.</param>
    public static ProfilePlace Place(string function, string path, int line) =>
        line > 0 ? new(PlainName(function)) { File = path, Line = line } : new(PlainName(function));

    public static string PlainName(string function) =>
        SafeText.Shorten(Parameters().Replace(function, ""), LongestName);

    public bool IsOwn(ProfilePlace place) => place.File is not null && OwnPath(place.File) is not null;

    /// <summary>With its file as the student knows it, and with the text of its line if that file is theirs.</summary>
    public ProfilePlace Shown(ProfilePlace place)
    {
        if (place.File is null)
            return place;

        if (OwnPath(place.File) is not { } path)
            return place with { File = SafeText.Shorten(Path.GetFileName(place.File), LongestName) };

        var text = LeftFile.Text(path).Split('\n').ElementAtOrDefault(place.Line!.Value - 1)?.Trim();
        var source = string.IsNullOrEmpty(text) ? null : SafeText.Shorten(text, LongestLine);
        return place with { File = path[root.Length..], Source = source };
    }

    // A #line directive can name any file of this machine.
    private string? OwnPath(string file)
    {
        var path = RealPath.Of(Path.Combine(root, file));
        return path.StartsWith(root, StringComparison.Ordinal) ? path : null;
    }

    // callgrind also marks the depth of a recursion, as in "fill'2", and the version of a symbol.
    [GeneratedRegex(@"\(anonymous namespace\)::|(?<=\w|>)\(.*|'\d+$|@@?GLIBC[\w.]*")]
    private static partial Regex Parameters();
}
