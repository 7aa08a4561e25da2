namespace Tkf91.Grader.Build.Native;

/// <summary>Carries out the CMake commands that set variables.</summary>
internal sealed class CMakeAssignments(CMakeScope scope, BuildFiles files, WorkLimit limit)
{
    private Dictionary<string, string> Variables => scope.Variables;

    /// <summary>Ignores any other command.</summary>
    public void Obey(string command, List<string> arguments)
    {
        switch (command, arguments)
        {
            case ("project", [var name, .. var details]):
                StartProject(name, details);
                break;
            case ("set", [var name, .. var items]):
                Set(name, items.TakeWhile(item => item is not ("CACHE" or "PARENT_SCOPE")));
                break;
            case ("option", [var name, ..]):
                Variables.TryAdd(name, arguments.ElementAtOrDefault(2) ?? "OFF");
                break;
            case ("string", ["APPEND", var name, .. var texts]):
                Variables[name] = Variables.GetValueOrDefault(name) + string.Concat(texts);
                break;
            case ("list", ["APPEND", var name, .. var items]):
                Set(name, [.. Items(name), .. items]);
                break;
            case ("list", ["REMOVE_ITEM", var name, .. var items]):
                Set(name, Items(name).Except(items).Except(items.Select(FullPath)));
                break;
            case ("list", ["FILTER", var name, var mode, "REGEX", var pattern]):
                var expression = pattern.Replace(@"\\", @"\");
                Set(name, Items(name).Where(item => CMakeSyntax.Matches(item, expression) == (mode == "INCLUDE")));
                break;
            case ("file", [("GLOB" or "GLOB_RECURSE") and var mode, var name, .. var patterns]):
                Set(name, patterns.SelectMany(pattern => Glob(scope.PathOf(pattern), isDeep: mode != "GLOB")));
                break;
            case ("aux_source_directory", [var folder, var name]):
                Set(name, [.. Items(name), .. Glob($"{scope.PathOf(folder)}/*", isDeep: false)]);
                break;
        }
    }

    private void StartProject(string name, List<string> details)
    {
        Variables["PROJECT_NAME"] = name;
        Variables["PROJECT_VERSION"] = details.SkipWhile(word => word != "VERSION").ElementAtOrDefault(1) ?? "";
        Variables["PROJECT_SOURCE_DIR"] = CMakeScope.Top + scope.Folder;
        Variables["PROJECT_BINARY_DIR"] = CMakeScope.Top + scope.BuildFolder;
        Variables[$"{name}_SOURCE_DIR"] = CMakeScope.Top + scope.Folder;
        Variables.TryAdd("CMAKE_PROJECT_NAME", name);
    }

    private void Set(string name, IEnumerable<string> items) => Variables[name] = string.Join(';', items);

    private string[] Items(string name) =>
        Variables.GetValueOrDefault(name, "").Split(';', StringSplitOptions.RemoveEmptyEntries);

    private string FullPath(string written) => CMakeScope.Top + scope.PathOf(written);

    private IEnumerable<string> Glob(string pattern, bool isDeep)
    {
        if (!limit.Spend(WorkLimit.FileSearch))
            return [];

        var wanted = isDeep ? pattern.Insert(pattern.LastIndexOf('/') + 1, "**/") : pattern;
        return files.Matching("", wanted).Select(path => CMakeScope.Top + path);
    }
}
