using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using Tkf91.Assignments;
using Tkf91.Classics;
using Tkf91.Cli.Terminal;
using Tkf91.Grader.Build;
using Tkf91.Grader.Flow;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;
using Tkf91.Workbench.Fitting;
using Assembly = System.Reflection.Assembly;

namespace Tkf91.Grader.Tests;

/// <summary>Folders use one another in one direction, and the grader knows no assignment.</summary>
public class ArchitectureTests
{
    /// <summary>Each may use only those before it. The first is the project's top folder.</summary>
    private static readonly string[] GraderFolders =
    [
        "",
        "Common",
        "Input",
        "Records",
        "Seam",
        "Processes",
        "Suites",
        "Intake",
        "Courses",
        "Hosting",
        "Build",
        "Run",
        "Judge",
        "Diagnose",
        "Quality",
        "Timing",
        "Profiling",
        "Store",
        "Scoring",
        "Reports",
        "Handout",
        "Export",
        "Copies",
        "Cluster",
        "Flow",
    ];

    private static readonly Assembly Grader = typeof(Pipeline).Assembly;
    private static readonly Assembly Runner = typeof(Contract).Assembly;
    private static readonly Assembly Assignments = typeof(AllAssignments).Assembly;

    private static readonly Assembly Classics = typeof(ClassicsInputException).Assembly;

    private static readonly Architecture Harness = new ArchLoader()
        .LoadAssemblies(Grader, Runner, Assignments, Classics, typeof(Fitter).Assembly, typeof(Screen).Assembly)
        .Build();

    [Fact]
    public void Each_folder_of_the_grader_uses_only_those_before_it()
    {
        var uses = Uses("Tkf91.Grader", "Tkf91.Grader");

        Assert.Equal(GraderFolders.Order(), uses.SelectMany(use => new[] { use.From, use.To }).Distinct().Order());
        Assert.All(uses, use => Assert.True(GraderFolders.IndexOf(use.To) < GraderFolders.IndexOf(use.From), $"{use}"));
    }

    [Theory]
    [InlineData("Tkf91.Runner")]
    [InlineData("Tkf91.Assignments")]
    [InlineData("Tkf91.Workbench")]
    [InlineData("Tkf91.Cli")]
    [InlineData("Tkf91.Classics")]
    public void No_folders_of_a_project_form_a_cycle(string project)
    {
        var left = Uses(project, project);
        Assert.NotEmpty(left);

        // What uses nothing that is left is on no cycle.
        while (left.RemoveAll(use => !left.Exists(other => other.From == use.To)) > 0) { }

        Assert.Empty(left);
    }

    [Fact]
    public void An_assignment_uses_only_the_seam_and_what_lies_below_it()
    {
        var used = Uses("Tkf91.Assignments", "Tkf91.Grader").Select(use => use.To).Distinct();

        Assert.Equal(["", "Common", "Input", "Records", "Seam"], used.Order());
    }

    // A patent may cover the method, so whoever needs to must be able to take it out.
    [Fact]
    public void Only_its_own_assignment_uses_PRIZM_and_only_the_catalog_uses_that()
    {
        static IEnumerable<string> Users(string user, string used) =>
            Uses(user, used).Where(use => use.To == "Prizm").Select(use => $"{user}/{use.From}");

        string[] projects = ["Tkf91.Classics", "Tkf91.Assignments", "Tkf91.Workbench", "Tkf91.Cli"];
        Assert.Equal(["Tkf91.Assignments/Prizm"], projects.SelectMany(user => Users(user, "Tkf91.Classics")));
        Assert.Equal(["Tkf91.Assignments/"], projects.SelectMany(user => Users(user, "Tkf91.Assignments")));
    }

    [Fact]
    public void The_grader_and_the_runner_reference_no_reference_and_no_assignment()
    {
        var referenced = new[] { Grader, Runner }.SelectMany(assembly => assembly.GetReferencedAssemblies());

        var ours = referenced
            .Select(name => name.Name)
            .Where(name => name.StartsWith("Tkf91", StringComparison.Ordinal));
        Assert.Equal(["Tkf91.Runner"], ours);
    }

    [Fact]
    public void Nor_do_their_files_speak_of_one()
    {
        var words = new Regex(
            @"λ =|(double |--)lambda|TKF91 |aligned_?[ab]\b|log_?score|tie.?order|likelihood",
            RegexOptions.IgnoreCase
        );
        var ownName = new Regex(@"tkf91 ");
        var files = new[] { Grader, Runner }
            .Select(assembly => Repository.At($"harness/{assembly.GetName().Name}"))
            .SelectMany(folder => Directory.GetFiles(folder, "*", SearchOption.AllDirectories))
            .ToList();

        Assert.NotEmpty(files);
        Assert.DoesNotContain(files, file => words.IsMatch(ownName.Replace(File.ReadAllText(file), "")));
    }

    /// <summary>Which of one project's folders use which of another's, with an example of each.</summary>
    private static List<Use> Uses(string user, string used)
    {
        var uses =
            from type in Harness.Types
            let origin = FolderOf(type, user)
            from dependency in type.Dependencies
            let target = FolderOf(dependency.Target, used)
            where origin is not null && target is not null && (origin, user) != (target, used)
            select new Use(origin, target, $"{type.Name} uses {dependency.Target.Name}");
        return [.. uses.DistinctBy(use => (use.From, use.To))];
    }

    /// <summary>Null for a type of another project.</summary>
    private static string FolderOf(IType type, string project)
    {
        var space = $"{type.Namespace?.FullName}.";
        return space.StartsWith($"{project}.", StringComparison.Ordinal)
            ? space[(project.Length + 1)..].Split('.')[0]
            : null;
    }

    private sealed record Use(string From, string To, string Example);
}
