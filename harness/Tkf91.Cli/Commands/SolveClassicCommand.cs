using System.CommandLine;
using Tkf91.Assignments.Classics;
using Tkf91.Cli.Input;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Common;
using Tkf91.Grader.Input;
using Tkf91.Grader.Records;

namespace Tkf91.Cli.Commands;

/// <summary><c>solve</c> for a classical method, which has flags of its own and none of the TKF91 model's.</summary>
internal sealed class SolveClassicCommand : Command
{
    private readonly ClassicAssignment assignment;
    private readonly ClassicTool tool;
    private readonly Argument<string> id;
    private readonly Argument<string[]> files;
    private readonly SettingOptions settings;
    private readonly ResultFile page;
    private readonly SequenceOptions sequences;
    private readonly Option<bool> allPairs = PairOptions.AllPairs();
    private readonly Option<string> batch = PairOptions.BatchOption();
    private readonly Option<bool> json = SolveCommand.JsonOption();

    public SolveClassicCommand(ClassicAssignment assignment)
        : base("solve", assignment.Summary)
    {
        this.assignment = assignment;
        tool = assignment.Tool;
        id = new("id") { Description = "The assignment.", HelpName = assignment.Id };
        files = new("files") { Description = tool.Files, Arity = ArgumentArity.ZeroOrMore };
        sequences = new(tool.KeepsAmbiguity);
        settings = new(tool.Settings);
        page = new("--html", $"Draw {tool.Picture} in this file.", '<');

        Add(id);
        Add(files);
        this.AddAll(tool.TakesPairs ? [.. sequences.All, allPairs] : sequences.All.Except(sequences.OnlyForPairs));
        this.AddAll([.. settings.All, batch, json]);
        if (tool.Picture is not null)
            Add(page.Option);
        SetAction(Run);
    }

    public string Id => assignment.Id;

    private int Run(ParseResult parsed)
    {
        if (!parsed.GetRequiredValue(id).Trim().Equals(assignment.Id, StringComparison.OrdinalIgnoreCase))
            throw new InputException($"put the ID first, as in: tkf91 solve {assignment.Id} FILE.");

        var paths = SequenceOptions.Files(parsed, files);
        if (parsed.GetValue(batch) is { } lines)
            SolveLines(parsed, lines, paths);
        else
            SolveFiles(parsed, paths);

        return ExitCode.Done;
    }

    private void SolveLines(ParseResult parsed, string path, string[] paths)
    {
        if (paths.Length > 0 || sequences.OnlyForPairs.Append(allPairs).Any(parsed.WasGiven))
            throw new InputException("--batch takes its sequences from its file; give no others.");
        parsed.Reject([page.Option], "draws one answer, and --batch gives many; leave out one of the two.");

        var given = settings.Read(parsed);
        var example = assignment.SmallProblems.First().Input.ToString();
        using var writer = new AnswerWriter(isJson: true);
        var hasDoubt = false;
        void Write((string Answer, bool IsTidy) solved)
        {
            writer.Write(solved.Answer);
            hasDoubt |= !solved.IsTidy;
        }

        (string, bool) Solve(Values line) => (writer.Render(tool.Answer(line, given)), IsTidy(line));
        BatchFile.ForEach(path, example, Solve, Write, new Screen.Meter("solving"));
        if (hasDoubt && tool.TakesLinesLiterally)
            Screen.Message("some sequences mix upper and lower case or hold more than letters, and were compared so.");
    }

    private static bool IsTidy(Values line)
    {
        object?[] sequences = [line["a"], line["b"], .. line["sequences"] as object?[] ?? []];
        var letters = sequences.OfType<string>().SelectMany(sequence => sequence);
        return letters.All(char.IsAsciiLetterUpper) || letters.All(char.IsAsciiLetterLower);
    }

    private void SolveFiles(ParseResult parsed, string[] paths)
    {
        var request = RequestOf(parsed, paths);
        if (request.WantsPage)
            parsed.Reject([allPairs], "gives many answers, and --html draws one; choose a pair.");
        page.Prepare(parsed);

        var isJson = parsed.GetValue(json);
        using var writer = new AnswerWriter(isJson);
        foreach (var result in tool.Run(request))
        {
            var lines = isJson ? result.Json.Select(line => writer.Render(line)) : [AnswerWriter.Safe(result.Text())];
            foreach (var line in lines)
                writer.Write(line);

            writer.Flush();
            if (request.WantsPage)
                Screen.Message($"wrote {page.Write(parsed, result.Page!())}.");
        }

        foreach (var notice in request.Letters.Notices)
            Screen.Message(notice);
    }

    private ToolRequest RequestOf(ParseResult parsed, string[] paths)
    {
        // With nothing else to read, sequences that are piped in are meant.
        var typed = sequences.Typed(parsed);
        if (paths.Length == 0 && typed is [null, null] && StandardStreams.IsInputRedirected)
            paths = [TextFile.StandardInput];

        return new(paths, settings.Read(parsed), sequences.Letters(parsed), Screen.Message, new Screen.Meter("solving"))
        {
            Typed = typed,
            Chosen = sequences.Chosen(parsed),
            AllPairs = parsed.GetValue(allPairs),
            WantsPage = parsed.WasGiven(page.Option),
        };
    }
}
