using System.CommandLine;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Build;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Handout;
using Tkf91.Grader.Sequences;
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
        foreach (var option in (Option[])[seed, output, ambiguous, course.File])
            Add(option);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var path = parsed.GetValue(course.File) ?? CourseFile.FileName;
        if (!File.Exists(path))
            throw new InputException($"{path} does not exist; write it with tkf91 init, or name it with --course.");

        var (name, secret, letters) = (
            parsed.GetRequiredValue(output),
            HiddenSuite.SeedFrom(parsed.GetValue(seed)),
            new LetterReader(parsed.GetValue(ambiguous))
        );
        if (secret == SuiteRecipe.DefaultSeed || secret == CourseFile.OpenSeed(path))
            throw new InputException($"{secret} is the seed of a suite that students have; choose another.");

        var changed = CourseFile.WithHiddenSuite(path, name);
        var suite = Goldens.Generate(
            secret,
            new Screen.Meter("solving cases"),
            HiddenSuite.OwnInputs(SequenceOptions.Files(parsed, files), letters, Screen.Message)
        );
        foreach (var notice in letters.Notices)
            Screen.Message(notice);

        NewFiles.Write(
            CourseFile.Beside(path, name),
            [.. SuiteFiles.Render(suite).Select(file => new OutputFile(file.Name, file.Text))]
        );
        WholeFile.Write(path, changed);
        Screen.Result(
            $"Wrote {suite.Cases.Count()} hidden cases in {suite.Groups.Count} groups to {CourseFile.Beside(path, name)}, and entered them in {path}. Keep that folder from students."
        );
        return ExitCode.Done;
    }
}
