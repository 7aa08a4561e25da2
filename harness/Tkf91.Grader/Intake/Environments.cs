using System.Text.RegularExpressions;

namespace Tkf91.Grader.Intake;

/// <summary>
/// Finds what package managers installed. It holds sources and libraries, none of which is the student's.
/// </summary>
internal sealed partial class Environments
{
    private readonly HashSet<string> virtualEnvironments = [];
    private readonly HashSet<string> condaEnvironments = [];
    private readonly bool mayRunOnNode;

    public Environments(IReadOnlyList<Item> items)
    {
        foreach (var item in items)
        {
            var condaMarkAt = $"/{item.Path}".IndexOf("/conda-meta/", StringComparison.Ordinal);
            if (item.Name == "pyvenv.cfg")
                virtualEnvironments.Add(item.Parent);
            else if (condaMarkAt >= 0)
                condaEnvironments.Add(item.Path[..condaMarkAt]);
        }

        var own = items
            .Where(item => !item.Path.Contains("node_modules/") && !item.Path.Contains("site-packages/"))
            .Select(item => FileKinds.Extension(item.Path))
            .ToHashSet();
        mayRunOnNode = own.Overlaps([".js", ".mjs", ".cjs", ".ts"]) && !own.Overlaps([".cs", ".c", ".cc", ".cpp"]);
    }

    /// <summary>The folder of the environment that a path belongs to, or null.</summary>
    public string? Around(string path)
    {
        // An environment may have been made in the project's own folder, so only its own parts are taken.
        foreach (var start in Item.FolderEnds(path))
        {
            var folder = path[..start];
            var rest = path[start..];
            var name = rest.Split('/', 2)[0];
            var isVirtualPart = virtualEnvironments.Contains(folder) && VirtualPart().IsMatch(rest);
            var isCondaPart = condaEnvironments.Contains(folder) && CondaPart().IsMatch(rest);
            if (isVirtualPart || isCondaPart)
                return folder == "" ? name : folder;

            if (name is "site-packages" or "dist-packages" || (name == "node_modules" && !mayRunOnNode))
                return $"{folder}{name}/";
        }

        return null;
    }

    [GeneratedRegex(
        @"^(pyvenv\.cfg|bin|Scripts|lib64|share|etc"
            + @"|[Ll]ib/(py[^/]*\d|site-packages)|[Ii]nclude/(py[^/]*\d|site))(/|$)"
    )]
    private static partial Regex VirtualPart();

    [GeneratedRegex(
        "^((conda-meta|bin|sbin|[Ll]ib|libs|libexec|include|share|etc|ssl|man|pkgs|envs|Library|Scripts|DLLs|Tools"
            + @"|compiler_compat|[^/]*-conda[^/]*)(/|$)|[^/]*\.(dll|exe|pdb)$)"
    )]
    private static partial Regex CondaPart();
}
