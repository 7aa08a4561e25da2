namespace Tkf91.Grader.Build.Native;

/// <summary>The programs and libraries of a CMake project, with their sources and flags.</summary>
internal sealed class CMakeTargets
{
    private readonly Dictionary<string, CMakeTarget> targets = [];
    private readonly List<(string Source, string Flag)> sourceFlags = [];

    /// <summary>Ignores a command that says nothing of sources or flags.</summary>
    public void Obey(string command, List<string> arguments, CMakeScope scope)
    {
        switch (command, arguments)
        {
            case ("add_executable" or "add_library", [var name, .. var sources]):
                targets[name] = Declared(command, sources, scope);
                break;
            case ("add_definitions" or "add_compile_definitions" or "add_compile_options" or "include_directories", _):
                scope.Flags.AddRange(arguments.SelectMany(value => Flags(command, value, scope)));
                break;
            case ("set_target_properties" or "set_source_files_properties", _)
                when arguments.IndexOf("PROPERTIES") is > 0 and var split:
                SetProperties(arguments[..split], arguments[(split + 1)..], scope);
                break;
            case ("set_property", ["TARGET" or "SOURCE", ..]) when arguments.IndexOf("PROPERTY") is > 0 and var split:
                SetProperties(arguments[1..split], arguments[(split + 1)..], scope);
                break;
            case (_, [var name, .. var values]) when command.StartsWith("target_", StringComparison.Ordinal):
                if (targets.TryGetValue(name, out var target))
                    Extend(target, command, values, scope);
                break;
        }
    }

    public IEnumerable<Compilation> Compilations(BuildFiles files)
    {
        foreach (var (name, target) in targets)
        {
            var inherited = Linked(target).SelectMany(library => library.FlagsForUsers).ToList();
            var sources = target.Sources.Select(path => files.FindSource("", path)).OfType<string>();
            foreach (var source in sources.Distinct())
            {
                var own = sourceFlags.Where(item => item.Source == source).Select(item => item.Flag).ToList();
                var language = own.Contains("-xc++") || Path.GetExtension(source) != ".c" ? "CXX" : "C";
                var general = LanguageFlags(language, target.Scope).Concat(target.Scope.Flags);
                IEnumerable<string> flags = [.. general, .. inherited, .. target.Flags, .. own];
                yield return new(source, CompileOptions.None.With(flags, ""), name, target.IsDefault);
            }
        }
    }

    public IEnumerable<BuildTarget> Programs() =>
        from pair in targets
        let target = pair.Value
        where target.IsProgram
        let isFull = target.OutputFolder.StartsWith(CMakeScope.Top, StringComparison.Ordinal)
        let folder = isFull ? target.OutputFolder : $"{CMakeScope.Top}{target.Scope.BuildFolder}{target.OutputFolder}"
        select new BuildTarget(pair.Key, target.Scope.PathOf($"{folder}/{target.OutputName ?? pair.Key}"));

    private static CMakeTarget Declared(string command, List<string> sources, CMakeScope scope)
    {
        var olderSetting = scope.Variables.GetValueOrDefault("EXECUTABLE_OUTPUT_PATH", ".");
        return new(scope, IsDefault: !sources.Contains("EXCLUDE_FROM_ALL"))
        {
            IsProgram = command == "add_executable" && sources is not ["IMPORTED" or "ALIAS", ..],
            OutputFolder = scope.Variables.GetValueOrDefault("CMAKE_RUNTIME_OUTPUT_DIRECTORY", olderSetting),
            Sources = [.. sources.Select(scope.PathOf)],
        };
    }

    private static List<string> LanguageFlags(string language, CMakeScope scope)
    {
        var type = scope.Fill("${CMAKE_BUILD_TYPE}").ToUpperInvariant();
        var line = scope.Fill($"${{CMAKE_{language}_FLAGS}} ${{CMAKE_{language}_FLAGS_{type}}}").Replace(';', ' ');
        var standard = scope.Fill($"${{CMAKE_{language}_STANDARD}}");
        return [.. CMakeScope.FlagsIn(line), .. Flags($"{language}_STANDARD", standard, scope)];
    }

    /// <param name="key">A command or a property.</param>
    private static List<string> Flags(string key, string value, CMakeScope scope) =>
        key.ToLowerInvariant() switch
        {
            _ when value is "" or "SYSTEM" or "BEFORE" or "AFTER" => [],
            "add_compile_definitions" or "target_compile_definitions" or "compile_definitions" =>
            [
                value.StartsWith("-D", StringComparison.Ordinal) ? value : $"-D{value}",
            ],
            "include_directories" or "target_include_directories" => [$"-I{scope.PathOf(value)}"],
            "add_definitions" when value.Contains('"') => [value],
            "add_definitions"
            or "add_compile_options"
            or "target_compile_options"
            or "compile_options"
            or "compile_flags" => CMakeScope.FlagsIn(value),
            "target_precompile_headers" when value is not ['<', ..] => [$"-include{scope.PathOf(value)}"],
            "cxx_standard" => [$"-std=gnu++{value}"],
            "c_standard" => [$"-std=gnu{value}"],
            "language" when value == "CXX" => ["-xc++"],

            // A feature is only the least that the code needs, so it counts where the default would be too old.
            "target_compile_features" when value is "cxx_std_23" or "cxx_std_26" => ["-std=gnu++23"],
            "target_compile_features" when value is "c_std_23" => ["-std=gnu23"],
            _ => [],
        };

    private static void Extend(CMakeTarget target, string command, List<string> values, CMakeScope scope)
    {
        var reach = "PUBLIC";
        foreach (var value in values)
        {
            if (value is "PUBLIC" or "PRIVATE" or "INTERFACE")
                reach = value;
            else if (command == "target_sources")
                target.Sources.Add(scope.PathOf(value));
            else if (command == "target_link_libraries")
                target.Libraries.Add(value);
            else
                target.Add(Flags(command, value, scope), reach);
        }
    }

    private void SetProperties(List<string> owners, List<string> pairs, CMakeScope scope)
    {
        static bool IsProperty(string word) =>
            word is "LANGUAGE" or "C_STANDARD" or "CXX_STANDARD" or "INCLUDE_DIRECTORIES"
            || word.StartsWith("COMPILE_", StringComparison.Ordinal);

        // A value that is a list has become several words, and only such properties take more than one.
        var flags = new List<string>();
        var property = "";
        foreach (var word in pairs)
        {
            if (IsProperty(word))
            {
                property = word;
                continue;
            }

            flags.AddRange(Flags(property, word, scope));
            if (property is not ("COMPILE_DEFINITIONS" or "COMPILE_OPTIONS" or "INCLUDE_DIRECTORIES"))
                property = "";
        }

        string? ValueOf(string name) => pairs.SkipWhile(word => word != name).ElementAtOrDefault(1);
        foreach (var owner in owners)
        {
            if (!targets.TryGetValue(owner, out var target))
            {
                sourceFlags.AddRange(flags.Select(flag => (scope.PathOf(owner), flag)));
                continue;
            }

            target.Flags.AddRange(flags);
            target.OutputName = ValueOf("OUTPUT_NAME") ?? target.OutputName;
            target.OutputFolder = ValueOf("RUNTIME_OUTPUT_DIRECTORY") ?? target.OutputFolder;
        }
    }

    private List<CMakeTarget> Linked(CMakeTarget user)
    {
        List<CMakeTarget> linked = [user];
        for (var index = 0; index < linked.Count; index++)
        {
            var libraries = linked[index].Libraries.Where(targets.ContainsKey).Select(name => targets[name]);
            linked.AddRange([.. libraries.Except(linked)]);
        }

        return linked[1..];
    }
}
