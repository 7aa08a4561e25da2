using System.CommandLine;
using Tkf91.Assignments;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Input;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;

namespace Tkf91.Cli.Commands;

internal sealed class GoldensCommand : Command
{
    private readonly Option<string> folder = new("--out")
    {
        Description = "The suite's folder.",
        HelpName = "dir",
        DefaultValueFactory = _ => "testdata/suites/default",
    };
    private readonly Option<int?> seed = new("--seed")
    {
        Description =
            $"The seed of the inputs. [default: that of the suite in the folder, or else {GroupRecipe.DefaultSeed}]",
        HelpName = "number",
    };
    private readonly Option<bool> check = new("--check")
    {
        Description = "Write nothing; confirm that the folder holds exactly what would be written.",
    };

    private readonly Option<string> assignment = CommandParts.AssignmentOption(
        $"Whose suite it is. [default: that of the suite in the folder, or else that of {CourseFile.FileName}]"
    );

    public GoldensCommand()
        : base("goldens", "Write a suite of cases with their golden answers.")
    {
        this.AddAll(folder, seed, assignment, check);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var target = parsed.GetRequiredValue(folder);
        var onlyChecks = parsed.GetValue(check);
        if (onlyChecks && !SuiteIndex.IsIn(target))
            throw new InputException($"{target} has no {SuiteIndex.FileName}; name the suite's folder with --out.");
        if (!onlyChecks)
            WholeFile.PrepareFolder(target);

        var index = IndexIn(target, mayBeDamaged: parsed.GetValue(seed) is not null);
        var chosen = ChosenAssignment(parsed, index, target);
        var chosenSeed = parsed.GetValue(seed) ?? index?.Seed ?? GroupRecipe.DefaultSeed;
        var files = new SuiteFiles(chosen);
        var suite = Goldens.Generate(chosen, chosenSeed, new Screen.Meter("solving cases"), files.OwnInputsIn(target));

        var wanted = files.Render(suite).Select(file => (Path: Path.Combine(target, file.Name), file.Text));
        var stale = wanted.Where(file => !Holds(file.Path, file.Text)).ToList();
        if (onlyChecks && stale.Count > 0)
        {
            foreach (var (path, _) in stale)
            {
                Screen.Result(
                    $"{path} is not what seed {suite.Seed} gives; write it again with tkf91 goldens --out {target}."
                );
            }

            return ExitCode.NotPassed;
        }

        foreach (var (path, text) in stale)
            WholeFile.Write(path, text);

        Screen.Result($"{target}: {Summary(suite, chosen)}.");
        return ExitCode.Done;
    }

    private static bool Holds(string path, string text) => File.Exists(path) && TextFile.Read(path) == text;

    private static string Summary(Suite suite, Assignment assignment)
    {
        var size = $"{suite.Cases.Count()} cases in {suite.Groups.Count} groups from seed {suite.Seed}";
        var paths = string.Join(", ", assignment.Goldens.Paths);
        return paths.Length > 0 ? $"{size}, on which these paths agree: {paths}" : size;
    }

    /// <param name="mayBeDamaged">With a seed, this command is how a damaged index is mended.</param>
    private static SuiteIndex? IndexIn(string target, bool mayBeDamaged)
    {
        try
        {
            return SuiteIndex.IsIn(target) ? SuiteIndex.Read(target) : null;
        }
        catch (InputException) when (mayBeDamaged)
        {
            return null;
        }
    }

    private Assignment ChosenAssignment(ParseResult parsed, SuiteIndex? index, string target)
    {
        var catalog = AllAssignments.Catalog;
        var named = parsed.GetValue(assignment) is { } id ? catalog.Named(id, assignment.Name) : null;
        if (index is null)
            return named ?? CourseFile.AssignmentIn(CourseHere(), catalog);

        var stored = catalog.Named(index.Assignment, $"{Path.Combine(target, SuiteIndex.FileName)}: assignment");
        if (named is not null && named != stored)
            throw new InputException($"{target} holds a suite of {stored.Id}; name another folder with --out.");

        return stored;
    }

    private static TomlFile? CourseHere() =>
        File.Exists(CourseFile.FileName) ? CourseFile.Open(CourseFile.FileName) : null;
}
