using System.CommandLine;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Build;
using Tkf91.Grader.Common;
using Tkf91.Grader.Input;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Suites;
using Tkf91.Reference;
using Tkf91.Reference.Fast;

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
            $"The seed of the inputs. [default: that of the suite in the folder, or else {SuiteRecipe.DefaultSeed}]",
        HelpName = "number",
    };
    private readonly Option<bool> check = new("--check")
    {
        Description = "Write nothing; confirm that the folder holds exactly what would be written.",
    };

    public GoldensCommand()
        : base("goldens", "Write a suite of cases with their golden answers.")
    {
        Add(folder);
        Add(seed);
        Add(check);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var (target, onlyCheck) = (parsed.GetRequiredValue(folder), parsed.GetValue(check));
        var exists = File.Exists(Path.Combine(target, SuiteFiles.Index));
        if (onlyCheck && !exists)
            throw new InputException($"{target} has no {SuiteFiles.Index}; name the suite's folder with --out.");
        if (!onlyCheck)
            WholeFile.PrepareFolder(target);

        var chosenSeed = parsed.GetValue(seed) ?? (exists ? SuiteFiles.SeedIn(target) : SuiteRecipe.DefaultSeed);
        var suite = Goldens.Generate(chosenSeed, new Screen.Meter("solving cases"), SuiteFiles.OwnInputsIn(target));
        var stale = SuiteFiles
            .Render(suite)
            .Select(file => (Path: Path.Combine(target, file.Name), file.Text))
            .Where(file => !File.Exists(file.Path) || TextFile.Read(file.Path) != file.Text)
            .ToList();
        foreach (var (path, text) in stale)
        {
            if (onlyCheck)
            {
                Screen.Result(
                    $"{path} is not what seed {suite.Seed} gives; write it again with tkf91 goldens --out {target}."
                );
            }
            else
            {
                WholeFile.Write(path, text);
            }
        }

        if (onlyCheck && stale.Count > 0)
            return ExitCode.NotPassed;

        Screen.Result(
            $"{target}: {suite.Cases.Count()} cases in {suite.Groups.Count} groups from seed {suite.Seed}, "
                + $"on which these paths agree: {string.Join(", ", Aligner.AvailablePaths.Select(PathChoice.Name))}."
        );
        return ExitCode.Done;
    }
}
