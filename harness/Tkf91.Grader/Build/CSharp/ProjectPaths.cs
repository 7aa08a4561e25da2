using System.IO.Enumeration;

namespace Tkf91.Grader.Build.CSharp;

/// <summary>Paths and patterns as a project file writes them: with either slash, and in any letter case.</summary>
internal static class ProjectPaths
{
    /// <summary>From the top of the submission. A path that starts with a slash is already that.</summary>
    public static string Resolve(string folder, string path)
    {
        var written = path.Trim().Replace('\\', '/');
        var fromTop = written.StartsWith('/') ? written : folder + written;
        var parts = new List<string>();
        foreach (var part in fromTop.Split('/').Where(part => part is not ("" or ".")))
        {
            if (part == ".." && parts is [.., not ".."])
                parts.RemoveAt(parts.Count - 1);
            else
                parts.Add(part);
        }

        return string.Join('/', parts);
    }

    public static bool Matches(string pattern, string path)
    {
        var names = path.Split('/');

        // How many of the path's names the pattern so far can stand for.
        List<int> matched = [0];
        foreach (var part in pattern.Split('/'))
            matched = [.. CountsAfter(part, matched, names)];

        return matched.Contains(names.Length);
    }

    private static IEnumerable<int> CountsAfter(string part, List<int> before, string[] names)
    {
        if (part == "**")
            return Enumerable.Range(0, names.Length + 1).Where(count => before.Exists(least => least <= count));

        bool FitsNext(int count) => count < names.Length && FileSystemName.MatchesSimpleExpression(part, names[count]);
        return before.Where(FitsNext).Select(count => count + 1);
    }
}
