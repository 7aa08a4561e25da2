using System.CommandLine;
using Tkf91.Assignments;
using Tkf91.Assignments.Pairs;
using Tkf91.Assignments.Sequences;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;

namespace Tkf91.Cli.Commands;

internal sealed class HideCommand : Command
{
    private readonly Argument<string[]> files = new("files")
    {
        Description = "FASTA files with sequences of your own.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<string> seed = new("--seed")
    {
        Description = "A secret number or phrase. [default: a random one, kept in the suite]",
        HelpName = "secret",
    };
    private readonly Option<string> output = new("--out")
    {
        Description = "The suite's folder, from that of the course file.",
        HelpName = "dir",
        DefaultValueFactory = _ => "hidden",
    };
    private readonly Option<Ambiguous> ambiguous = SequenceOptions.AmbiguousLetters();
    private readonly CourseOptions course = new();

    public HideCommand()
        : base("hide", "Write a hidden suite, and enter it in the course file.")
    {
        Add(files);
        this.AddAll(seed, output, ambiguous, course.File);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var path = parsed.GetValue(course.File) ?? CourseFile.FileName;
        if (!File.Exists(path))
            throw new InputException($"{path} does not exist; write it with tkf91 init, or name it with --course.");

        var settings = CourseFile.Open(path);
        var assignment = CourseFile.AssignmentIn(settings, AllAssignments.Catalog);
        var secret = HiddenSuite.SeedFrom(parsed.GetValue(seed));
        if (secret == GroupRecipe.DefaultSeed || secret == CourseFile.OpenSeed(path, settings))
            throw new InputException($"{secret} is the seed of a suite that students have; choose another.");

        var name = parsed.GetRequiredValue(output);
        var changedSettings = CourseFile.WithHiddenSuite(settings, name);
        var ownInputs = OwnInputs(parsed, assignment);
        var suite = Goldens.Generate(assignment, secret, new Screen.Meter("solving cases"), ownInputs);

        var folder = CourseFile.Beside(path, name);
        var suiteFiles = new SuiteFiles(assignment).Render(suite);
        NewFiles.Write(folder, [.. suiteFiles.Select(file => new OutputFile(file.Name, file.Text))]);
        WholeFile.Write(path, changedSettings);
        Screen.Result(
            $"Wrote {suite.Cases.Count()} hidden cases in {suite.Groups.Count} groups to {folder}, "
                + $"and entered them in {path}. Keep that folder from students."
        );
        return ExitCode.Done;
    }

    private IReadOnlyList<(string Name, Problem Problem)> OwnInputs(ParseResult parsed, Assignment assignment)
    {
        var paths = SequenceOptions.Files(parsed, files);
        if (paths.Length > 0 && assignment is not PairAssignment)
            throw new InputException($"{assignment.Id} takes no sequences of your own; leave out the files.");

        var letters = new LetterReader(parsed.GetValue(ambiguous));
        var inputs = OwnPairs.Read(paths, letters, Screen.Message);
        foreach (var notice in letters.Notices)
            Screen.Message(notice);

        return inputs;
    }
}
