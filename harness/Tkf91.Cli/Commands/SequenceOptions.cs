using System.CommandLine;
using Tkf91.Assignments.Sequences;
using Tkf91.Grader;
using Tkf91.Grader.Common;

namespace Tkf91.Cli.Commands;

/// <summary>The options that say which two sequences are meant.</summary>
/// <param name="keepsAmbiguity">Whether letters such as N can stay as they are, and do so by default.</param>
internal sealed class SequenceOptions(bool keepsAmbiguity = false)
{
    private static readonly Ambiguous[] ForFourLetters = [Ambiguous.Refuse, Ambiguous.Resolve, Ambiguous.Drop];

    private readonly Option<string>[] typed = TypedPair();
    private readonly Option<string>[] chosen = Pair("--record", "name|number", number =>
        $"Which record is sequence {number}."
    );
    private readonly Option<Ambiguous> ambiguous = AmbiguousLetters(keepsAmbiguity);

    public IEnumerable<Option> All => [.. typed, .. chosen, ambiguous];

    /// <summary>Those that name the two sequences of a pair.</summary>
    public IEnumerable<Option> OnlyForPairs => [.. typed, .. chosen];

    /// <summary>Two options such as <c>--record-1</c> and <c>--record-2</c>.</summary>
    public static Option<string>[] Pair(string prefix, string helpName, Func<int, string> description)
    {
        Option<string> Numbered(int number) =>
            new($"{prefix}-{number}") { HelpName = helpName, Description = description(number) };

        return [Numbered(1), Numbered(2)];
    }

    public static Option<Ambiguous> AmbiguousLetters(bool canKeep = false) =>
        Choice.Of(
            "--ambiguous",
            "What to do with letters such as N and R.",
            canKeep ? [Ambiguous.Keep, .. ForFourLetters] : ForFourLetters
        );

    public static Option<string>[] TypedPair() =>
        Pair("--sequence", "letters", number => $"Sequence {number}, typed out.");

    public static SequenceRecord?[] Typed(ParseResult parsed, Option<string>[] options) =>
        Array.ConvertAll(options, option =>
            parsed.GetValue(option) is { } text ? SequenceRecord.Typed(option.Name, text) : null
        );

    public LetterReader Letters(ParseResult parsed) =>
        new(keepsAmbiguity && !parsed.WasGiven(ambiguous) ? Ambiguous.Keep : parsed.GetValue(ambiguous));

    public SequenceRecord?[] Typed(ParseResult parsed) => Typed(parsed, typed);

    public string?[] Chosen(ParseResult parsed) => Array.ConvertAll(chosen, option => parsed.GetValue(option));

    /// <summary>The file arguments. The parser takes anything for a file, a mistyped option too.</summary>
    public static string[] Files(ParseResult parsed, Argument<string[]> argument)
    {
        var files = parsed.GetValue(argument) ?? [];
        var unknown = Array.Find(files, file => file is ['-', _, ..] && !File.Exists(file));
        if (unknown is null)
            return files;

        var command = parsed.CommandResult.Command;
        var closest = Spelling.Closest(unknown, command.Options.Select(option => option.Name));
        throw new InputException($"{unknown} is not an option of {command.Name}. Did you mean {closest}?");
    }
}
