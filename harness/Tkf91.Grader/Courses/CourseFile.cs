using Tkf91.Grader.Input;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Suites;
using Tkf91.Reference;
using Tkf91.Runner;

namespace Tkf91.Grader.Courses;

/// <summary>Reads a course file over the default one.</summary>
internal static class CourseFile
{
    private const int FormatVersion = 1;
    private const string VersionKey = "format-version";
    private const string SuiteKey = "suite";
    private const string ToolsKey = "limits.tool-folders";
    private const double MostPoints = 100_000, Day = 86_400;

    public static Course Load(string? path)
    {
        var defaults = new TomlFile("the default course", Resources.Text("course.toml"));
        var own = path is null ? defaults : new TomlFile(path, TextFile.Read(path));
        TomlFile With(string key) => own.Has(key) ? own : defaults;
        double Number(string key, double lowest, double highest) => With(key).Number(key, lowest, highest);
        T Choice<T>(string key) where T : struct, Enum => With(key).Choice<T>(key);

        if (Number(VersionKey, 1, int.MaxValue) > FormatVersion)
            throw own.Error(VersionKey, $"is newer than this grader, which reads version {FormatVersion}; update the grader.");
        own.RejectKeysOtherThan([.. defaults.Keys, SuiteKey]);

        var judging = new Judging(
            Choice<Boundary>("judging.boundary"), Choice<TiePolicy>("judging.ties"),
            Number("judging.score-tolerance", 1e-14, 0.1), Number("judging.optimal-tolerance", 0, 0.1));
        var suiteFolder = own.Has(SuiteKey) ? Path.Combine(Path.GetDirectoryName(path)!, own.Text(SuiteKey)) : null;
        var suite = suiteFolder is null ? SuiteFiles.Default : SuiteFiles.Read(suiteFolder);
        var shares = suite.Groups.Select(group => group.Name).Append(Rubric.TieOrder).ToDictionary(
            name => name,
            name => defaults.Has($"groups.{name}")
                ? Number($"groups.{name}", 0, MostPoints)
                : throw own.Error(SuiteKey, $"has a group '{name}', for which [groups] has no share; write the suite with tkf91 goldens."));
        if (shares.Values.Sum() == 0)
            throw new InputException($"{path}: every share under [groups] is 0; give at least one group a share.");

        var rubric = new Rubric(
            EntryNames.All.ToDictionary(entry => entry, entry => Number($"points.{entry}", 0, MostPoints)),
            shares, Number("points.quality", 0, MostPoints), Number("points.speed", 0, MostPoints), Number("speed.no-points-at", 0.001, 1000), Number("speed.full-points-at", 0.001, 1000));
        if (rubric.NoPointsAt >= rubric.FullPointsAt)
            throw own.Error(own.Keys.First(key => key.EndsWith("points-at", StringComparison.Ordinal)), "must leave no-points-at below full-points-at.");

        var limits = new Limits(
            Number("limits.case-seconds", 0.1, Day), Number("limits.seconds-per-million-cells", 0, 3600), Number("limits.entry-seconds", 1, Day),
            Number("limits.build-seconds", 1, Day), Number("limits.shrink-seconds", 0, 3600));
        var quota = new Quota(
            (int)Number("limits.memory-megabytes", 256, 1 << 20), (int)Number("limits.processes", 32, 100_000),
            (int)Number("limits.output-megabytes", 1, 1 << 20), (int)Number("limits.disk-megabytes", 1, 1 << 20));
        var tools = With(ToolsKey).TextList(ToolsKey);
        if (tools.FirstOrDefault(folder => !Path.IsPathRooted(folder) || !Directory.Exists(folder)) is { } absent)
            throw own.Error(ToolsKey, $"names {absent}, which is not the full path of a folder on this machine.");

        var sandbox = new Sandbox(quota, tools) { Hidden = [.. new[] { path, suiteFolder }.OfType<string>()] };
        return new(suite.Under(judging.Boundary), rubric, judging, limits, sandbox, TimeSpan.FromSeconds(Number("speed.budget-seconds", 0.1, 3600)));
    }
}
