using System.CommandLine;
using Tkf91.Assignments.Sequences;
using Tkf91.Grader;
using Tkf91.Grader.Common;

namespace Tkf91.Cli.Commands;

/// <summary>The options that say which two sequences are meant.</summary>
internal sealed class SequenceOptions
{
    private readonly Option<string>[] typed = TypedPair();
    private readonly Option<string>[] chosen = Pair("--record", "name|number", number =>
        $"Which record is sequence {number}."
    );
    private readonly Option<Ambiguous> ambiguous = AmbiguousLetters();

    public IEnumerable<Option> All => [.. typed, .. chosen, ambiguous];

    public static Option<string>[] Pair(string prefix, string helpName, Func<int, string> description) =>
        [
            .. Enumerable
                .Range(1, 2)
                .Select(number => new Option<string>($"{prefix}-{number}")
                {
                    HelpName = helpName,
                    Description = description(number),
                }),
        ];

    public static Option<Ambiguous> AmbiguousLetters() =>
        Choice.Of<Ambiguous>("--ambiguous", "What to do with letters such as N and R.");

    public static Option<string>[] TypedPair() =>
        Pair("--sequence", "letters", number => $"Sequence {number}, typed out.");

    public static SequenceRecord?[] Typed(ParseResult parsed, Option<string>[] options) =>
        Array.ConvertAll(options, option =>
            parsed.GetValue(option) is { } text ? SequenceRecord.Typed(option.Name, text) : null
        );

    public LetterReader Letters(ParseResult parsed) => new(parsed.GetValue(ambiguous));

    public SequenceRecord?[] Typed(ParseResult parsed) => Typed(parsed, typed);

    public string?[] Chosen(ParseResult parsed) => Array.ConvertAll(chosen, option => parsed.GetValue(option));

    /// <summary>The file arguments. The parser takes anything for a file, a mistyped option too.</summary>
    public static string[] Files(ParseResult parsed, Argument<string[]> argument)
    {
        var files = parsed.GetValue(argument) ?? [];
        return Array.Find(files, file => file is ['-', _, ..] && !File.Exists(file)) is { } unknown
            ? throw new InputException(
                $"{unknown} is not an option of {parsed.CommandResult.Command.Name}. "
                    + $"Did you mean {Spelling.Closest(unknown, parsed.CommandResult.Command.Options.Select(option => option.Name))}?"
            )
            : files;
    }
}
