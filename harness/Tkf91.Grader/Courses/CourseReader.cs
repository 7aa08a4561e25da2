using System.Text.RegularExpressions;
using Tkf91.Grader.Common;
using Tkf91.Grader.Input;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;

namespace Tkf91.Grader.Courses;

/// <summary>Reads a course's settings over the defaults of its assignment.</summary>
internal sealed partial class CourseReader
{
    private const string MinorKey = "judging.minor-groups";
    private const string PackagesKey = "build.packages";
    private const double MostPoints = 100_000;
    private const double Hour = 3600;
    private const double Day = 24 * Hour;
    private const int MostMegabytes = 1 << 20;

    private static readonly string[] Checks = ["warnings", "memory", "vectorization"];

    private readonly string? path;
    private readonly TomlFile defaults;
    private readonly TomlFile own;
    private readonly Assignment assignment;

    /// <param name="own">Null, as is the path, for the default course.</param>
    public CourseReader(string? path, TomlFile? own, Assignment chosen)
    {
        this.path = path;
        defaults = new("the default course", DefaultCourse.Text(chosen));
        this.own = own ?? defaults;

        var hiddenShares = chosen.Groups.Select(group => $"groups.{HiddenSuite.Prefix}{group.Name}");
        string[] topKeys = [CourseFile.AssignmentKey, CourseFile.SuiteKey, CourseFile.HiddenSuiteKey];
        this.own.RejectKeysOtherThan([.. defaults.Keys, .. topKeys, .. hiddenShares]);
        assignment = chosen.Rules?.Apply(FileWith) ?? chosen;
    }

    public Course Read()
    {
        var suiteFolder = SuiteFolder(CourseFile.SuiteKey);
        var hiddenFolder = SuiteFolder(CourseFile.HiddenSuiteKey);
        var files = new SuiteFiles(assignment);
        var suite = suiteFolder is null ? files.Default() : files.Read(suiteFolder);
        var hidden = hiddenFolder is null ? null : files.Read(hiddenFolder).AsHidden();

        var rubric = ReadRubric([.. suite.Groups, .. hidden?.Groups ?? []]);
        var sandbox = new Sandbox(ReadQuota(), ToolFolders())
        {
            Hidden = [.. new[] { path, suiteFolder, hiddenFolder }.OfType<string>()],
        };
        var budget = assignment.Speed is null ? 0 : Number("speed.budget-seconds", 0.1, Hour);
        return new(assignment, suite, rubric, ReadLimits(), sandbox, TimeSpan.FromSeconds(budget))
        {
            Hidden = hidden,
            MinorGroups = MinorGroups(rubric),
            Packages = Packages(),
            Programs = path is null ? null : new(CourseFile.Beside(path, SuppliedPrograms.Folder)),
            Path = path,
            Settings = path is null ? null : own,
        };
    }

    [GeneratedRegex(@"^[\w.-]+(@[0-9][\w.+*-]*)?\z")]
    private static partial Regex PackageName();

    private TomlFile FileWith(string key) => own.Has(key) ? own : defaults;

    private double Number(string key, double lowest, double highest) => FileWith(key).Number(key, lowest, highest);

    private bool Flag(string key) => FileWith(key).Flag(key);

    private IReadOnlyList<string> TextList(string key) => FileWith(key).TextList(key);

    private string? SuiteFolder(string key)
    {
        if (!own.Has(key))
            return null;

        var folder = CourseFile.Beside(path, own.Text(key));
        if (!SuiteIndex.IsIn(folder))
        {
            var complaint = $"names {own.Text(key)}, which holds no {SuiteIndex.FileName}.";
            throw own.Error(key, $"{complaint} The folder is looked for beside this file.");
        }

        return folder;
    }

    private Rubric ReadRubric(IEnumerable<CaseGroup> groups)
    {
        // Nobody could earn the share of an overall check whose group the suite lacks.
        var names = groups.Select(group => group.Name).ToList();
        if (assignment.Overall is { } overall && (overall.Group is null || names.Contains(overall.Group)))
            names.Add(overall.Name);

        var shares = names.ToDictionary(name => name, Share);
        if (shares.Values.Sum() == 0)
            throw new InputException($"{path}: every share under [groups] is 0; give at least one group a share.");

        var entryPoints = assignment.Contract.Entries().ToDictionary(entry => entry, Points);
        var offered = Checks.Where(check => defaults.Has($"quality.{check}"));
        var rubric = new Rubric(entryPoints, shares, Points("quality"), SpeedPoints: 0, NoPointsAt: 0, FullPointsAt: 0)
        {
            CountsSpeed = false,
            ChecksOff = [.. offered.Where(check => !Flag($"quality.{check}"))],
            RequiresSources = Flag("quality.require-sources"),
        };
        return assignment.Speed is null ? rubric : WithSpeed(rubric);
    }

    private double Points(string part) => Number($"points.{part}", 0, MostPoints);

    // A hidden group has the share of its open twin, unless it is given one.
    private double Share(string group)
    {
        var key = $"groups.{group}";
        if (FileWith(key).Has(key))
            return Number(key, 0, MostPoints);
        if (group.StartsWith(HiddenSuite.Prefix, StringComparison.Ordinal))
            return Share(group[HiddenSuite.Prefix.Length..]);

        throw new InputException(
            $"{path}: a suite has a group '{group}', for which [groups] has no share; "
                + "write it with tkf91 goldens or tkf91 hide."
        );
    }

    private Rubric WithSpeed(Rubric rubric)
    {
        const string LowKey = "speed.no-points-at";
        const string HighKey = "speed.full-points-at";
        var low = Number(LowKey, 0.001, 1000);
        var high = Number(HighKey, 0.001, 1000);
        if (low >= high)
        {
            var firstSet = own.Keys.First(key => key is LowKey or HighKey);
            throw own.Error(firstSet, "must leave no-points-at below full-points-at.");
        }

        return rubric with
        {
            CountsSpeed = true,
            SpeedPoints = Points("speed"),
            NoPointsAt = low,
            FullPointsAt = high,
        };
    }

    private Limits ReadLimits() =>
        new(
            Number("limits.case-seconds", 0.1, Day),
            Number("limits.seconds-per-million-cells", 0, Hour),
            Number("limits.entry-seconds", 1, Day),
            Number("limits.build-seconds", 1, Day),
            Number("limits.shrink-seconds", 0, Hour)
        );

    private Quota ReadQuota() =>
        new(
            (int)Number("limits.memory-megabytes", 256, MostMegabytes),
            (int)Number("limits.processes", 32, 100_000),
            (int)Number("limits.output-megabytes", 1, MostMegabytes),
            (int)Number("limits.disk-megabytes", 1, MostMegabytes)
        );

    private IReadOnlyList<string> ToolFolders()
    {
        const string Key = CourseFile.ToolsKey;
        var folders = TextList(Key);
        if (folders.FirstOrDefault(folder => !Path.IsPathRooted(folder) || !Directory.Exists(folder)) is { } absent)
            throw own.Error(Key, $"names {absent}, which is not the full path of a folder on this machine.");

        return folders;
    }

    private IReadOnlyList<string> MinorGroups(Rubric rubric)
    {
        var named = TextList(MinorKey);
        var offered = assignment.Groups.Select(group => group.Name).Append(assignment.Overall?.Name);
        var known = rubric.Shares.Keys.Union(offered.OfType<string>()).ToList();
        if (named.FirstOrDefault(name => !known.Contains(name)) is { } unknown)
        {
            var closest = Spelling.Closest(unknown, known);
            throw own.Error(MinorKey, $"names \"{unknown}\", which is no group. Did you mean \"{closest}\"?");
        }

        return named;
    }

    private IReadOnlyList<string> Packages()
    {
        var named = TextList(PackagesKey);
        if (named.FirstOrDefault(name => !PackageName().IsMatch(name)) is { } odd)
            throw own.Error(PackagesKey, $"names \"{odd}\". Write a package as \"Name\" or \"Name@1.2.3\".");

        return named;
    }
}
