using System.Text.RegularExpressions;
using Tkf91.Grader.Build;
using Tkf91.Grader.Build.CSharp;
using Tkf91.Grader.Common;
using Tkf91.Grader.Input;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Suites;
using Tkf91.Reference;
using Tkf91.Runner;

namespace Tkf91.Grader.Courses;

/// <summary>Reads a course file over the default one.</summary>
internal static partial class CourseFile
{
    public const int FormatVersion = 1;
    public const string FileName = "course.toml";
    public const string SuiteKey = "suite",
        HiddenSuiteKey = "hidden-suite",
        ToolsKey = "limits.tool-folders";

    private const string MinorKey = "judging.minor-groups",
        PackagesKey = "build.packages";
    private const string SourcesKey = "quality.require-sources";
    private const double MostPoints = 100_000,
        Day = 86_400;

    private static readonly string[] Checks = ["warnings", "memory", "vectorization"];

    public static string DefaultText => Resources.Text(FileName);

    /// <summary>The path of something that a course file names, or that lies in its folder.</summary>
    public static string Beside(string? course, string name) => Path.Combine(Path.GetDirectoryName(course) ?? "", name);

    /// <summary>The seed of the suite that students have.</summary>
    public static int OpenSeed(string path) =>
        new TomlFile(path, TextFile.Read(path)) is var toml && toml.Has(SuiteKey)
            ? SuiteFiles.SeedIn(Beside(path, toml.Text(SuiteKey)))
            : SuiteRecipe.DefaultSeed;

    /// <summary>The file's text with a hidden suite entered.</summary>
    public static string WithHiddenSuite(string path, string folder)
    {
        var (text, line) = (
            TextFile.Read(path),
            $"{HiddenSuiteKey} = \"{folder.Replace('\\', '/').Replace("\"", "\\\"")}\""
        );
        var toml = new TomlFile(path, text);
        if (toml.Has(HiddenSuiteKey))
        {
            return toml.Text(HiddenSuiteKey) == folder
                ? text
                : throw toml.Error(HiddenSuiteKey, "already names another suite; remove that line to replace it.");
        }

        const string Example = $"# {HiddenSuiteKey} = \"hidden\"";
        return text.Contains($"\n{Example}\n") ? text.Replace(Example, line) : $"{line}\n{text}";
    }

    public static Course Load(string? path)
    {
        var defaults = new TomlFile("the default course", DefaultText);
        var own = path is null ? defaults : new TomlFile(path, TextFile.Read(path));
        TomlFile With(string key) => own.Has(key) ? own : defaults;
        double Number(string key, double lowest, double highest) => With(key).Number(key, lowest, highest);
        T Choice<T>(string key)
            where T : struct, Enum => With(key).Choice<T>(key);

        own.RequireVersion(FormatVersion);
        own.RejectKeysOtherThan([
            .. defaults.Keys,
            SuiteKey,
            HiddenSuiteKey,
            .. SuiteFiles.Default.Groups.Select(group => $"groups.{HiddenSuite.Prefix}{group.Name}"),
        ]);

        var judging = new Judging(
            Choice<Boundary>("judging.boundary"),
            Choice<TiePolicy>("judging.ties"),
            Number("judging.score-tolerance", 1e-14, 0.1),
            Number("judging.optimal-tolerance", 0, 0.1)
        );
        string? Folder(string key) =>
            !own.Has(key) ? null
            : Beside(path, own.Text(key)) is var folder && File.Exists(Path.Combine(folder, SuiteFiles.Index)) ? folder
            : throw own.Error(
                key,
                $"names {own.Text(key)}, which holds no {SuiteFiles.Index}. The folder is looked for beside this file."
            );
        var (suiteFolder, hiddenFolder) = (Folder(SuiteKey), Folder(HiddenSuiteKey));
        var suite = suiteFolder is null ? SuiteFiles.Default : SuiteFiles.Read(suiteFolder);
        var hidden = hiddenFolder is null ? null : SuiteFiles.Read(hiddenFolder).AsHidden();

        // A hidden group has the share of its open twin, unless it is given one.
        double Share(string name) =>
            own.Has($"groups.{name}") || defaults.Has($"groups.{name}") ? Number($"groups.{name}", 0, MostPoints)
            : name.StartsWith(HiddenSuite.Prefix, StringComparison.Ordinal) ? Share(name[HiddenSuite.Prefix.Length..])
            : throw new InputException(
                $"{path}: a suite has a group '{name}', for which [groups] has no share; write it with tkf91 goldens or tkf91 hide."
            );
        var shares = suite
            .Groups.Concat(hidden?.Groups ?? [])
            .Select(group => group.Name)
            .Append(Rubric.TieOrder)
            .ToDictionary(name => name, Share);
        if (shares.Values.Sum() == 0)
            throw new InputException($"{path}: every share under [groups] is 0; give at least one group a share.");

        var rubric = new Rubric(
            EntryNames.All.ToDictionary(entry => entry, entry => Number($"points.{entry}", 0, MostPoints)),
            shares,
            Number("points.quality", 0, MostPoints),
            Number("points.speed", 0, MostPoints),
            Number("speed.no-points-at", 0.001, 1000),
            Number("speed.full-points-at", 0.001, 1000)
        )
        {
            ChecksOff = [.. Checks.Where(check => !With($"quality.{check}").Flag($"quality.{check}"))],
            RequiresSources = With(SourcesKey).Flag(SourcesKey),
        };
        if (rubric.NoPointsAt >= rubric.FullPointsAt)
        {
            throw own.Error(
                own.Keys.First(key => key.EndsWith("points-at", StringComparison.Ordinal)),
                "must leave no-points-at below full-points-at."
            );
        }

        var limits = new Limits(
            Number("limits.case-seconds", 0.1, Day),
            Number("limits.seconds-per-million-cells", 0, 3600),
            Number("limits.entry-seconds", 1, Day),
            Number("limits.build-seconds", 1, Day),
            Number("limits.shrink-seconds", 0, 3600)
        );
        var quota = new Quota(
            (int)Number("limits.memory-megabytes", 256, 1 << 20),
            (int)Number("limits.processes", 32, 100_000),
            (int)Number("limits.output-megabytes", 1, 1 << 20),
            (int)Number("limits.disk-megabytes", 1, 1 << 20)
        );
        var tools = With(ToolsKey).TextList(ToolsKey);
        if (tools.FirstOrDefault(folder => !Path.IsPathRooted(folder) || !Directory.Exists(folder)) is { } absent)
            throw own.Error(ToolsKey, $"names {absent}, which is not the full path of a folder on this machine.");

        var sandbox = new Sandbox(quota, tools)
        {
            Hidden = [.. new[] { path, suiteFolder, hiddenFolder }.OfType<string>()],
        };
        return new(
            suite.Under(judging.Boundary),
            rubric,
            judging,
            limits,
            sandbox,
            TimeSpan.FromSeconds(Number("speed.budget-seconds", 0.1, 3600))
        )
        {
            Hidden = hidden?.Under(judging.Boundary),
            MinorGroups = own.Has(MinorKey) ? MinorGroups(own, shares.Keys) : defaults.TextList(MinorKey),
            Packages = Packages(With(PackagesKey)),
            Programs = path is null ? null : new(path),
            Path = path,
        };
    }

    private static IReadOnlyList<string> MinorGroups(TomlFile toml, IReadOnlyCollection<string> groups)
    {
        var named = toml.TextList(MinorKey);
        var known = groups.Union(SuiteFiles.Default.Groups.Select(group => group.Name)).ToList();
        if (named.FirstOrDefault(name => !known.Contains(name)) is { } unknown)
        {
            var closest = Spelling.Closest(unknown, known);
            throw toml.Error(MinorKey, $"names \"{unknown}\", which is no group. Did you mean \"{closest}\"?");
        }

        return named;
    }

    private static IReadOnlyList<string> Packages(TomlFile toml)
    {
        var named = toml.TextList(PackagesKey);
        if (named.FirstOrDefault(name => !PackageName().IsMatch(name)) is { } odd)
            throw toml.Error(PackagesKey, $"names \"{odd}\". Write a package as \"Name\" or \"Name@1.2.3\".");
        return named;
    }

    [GeneratedRegex(@"^[\w.-]+(@[0-9][\w.+*-]*)?\z")]
    private static partial Regex PackageName();
}
