using System.Text.RegularExpressions;
using Tkf91.Grader.Common;
using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;
using Tkf91.Runner;
using Tkf91.Runner.Entries;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Tkf91.Grader.Build.Programs;

internal enum ScoreKind
{
    Log,
    Probability,
}

/// <summary>How one entry's program is built, started and read.</summary>
/// <param name="Build">A command for the shell. Empty if there is nothing to build.</param>
/// <param name="ScorePattern">Empty if the score is to be found without one.</param>
internal sealed record ProgramSettings(
    string Entry,
    string Build,
    IReadOnlyList<string> Command,
    ScoreKind Score,
    string ScorePattern
);

/// <summary>Reads a submission.toml.</summary>
internal sealed class ProgramManifest
{
    private const string Shared = "program";
    private const string BuildKey = "build",
        CommandKey = "command",
        ScoreKey = "score",
        PatternKey = "score-pattern";

    private static readonly string[] Settings = [BuildKey, CommandKey, ScoreKey, PatternKey];
    private static readonly string[] Tables = [Shared, .. EntryNames.All.Select(TableOf)];

    private readonly string path;
    private readonly string text;
    private readonly TomlFile toml;

    private ProgramManifest(SubmittedFile file)
    {
        path = file.Path;
        text = TextFile.Decode(file.Content);
        toml = new TomlFile(path, text);
    }

    /// <summary>The entries that it declares, of which there is at least one.</summary>
    /// <exception cref="SubmissionException">It has a mistake.</exception>
    public static IReadOnlyList<ProgramSettings> Read(SubmittedFile file)
    {
        try
        {
            return new ProgramManifest(file).ReadEntries();
        }
        catch (InputException error)
        {
            throw new SubmissionException("build-failed", error.Message);
        }
    }

    private static string TableOf(string entry) => $"{Shared}.{entry}";

    private static bool HasGroup(string pattern)
    {
        try
        {
            return new Regex(pattern).GetGroupNumbers().Length > 1;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    private List<ProgramSettings> ReadEntries()
    {
        toml.RequireVersion(1);
        var keys = Tables.SelectMany(table => Settings.Select(setting => $"{table}.{setting}"));
        toml.RejectKeysOtherThan([TomlFile.VersionKey, .. keys]);

        var headings = ReadHeadings();
        bool HasTable(string entry) =>
            headings.Contains(TableOf(entry)) || Settings.Any(setting => toml.Has($"{TableOf(entry)}.{setting}"));

        // Without a command, [program] only holds what the other entries share.
        var entries = EntryNames.All.Where(HasTable).ToList();
        if (entries.Count == 0 || toml.Has($"{Shared}.{CommandKey}"))
            entries.Insert(0, EntryNames.Scalar);
        return [.. entries.Distinct().Select(ReadEntry)];
    }

    // A table with nothing in it has no keys, and yet declares an entry.
    private List<string> ReadHeadings()
    {
        var headings = new List<string>();
        foreach (var table in SyntaxParser.Parse(text, path).Tables.OfType<TableSyntax>())
        {
            var heading = Regex.Replace(table.Name!.ToString(), @"[\s""']", "");
            if (!Tables.Contains(heading))
            {
                var place = $"{path}, line {table.Span.Start.Line + 1}";
                var meant = Spelling.Closest(heading, Tables);
                throw new InputException($"{place}: [{heading}] is not a table. Did you mean [{meant}]?");
            }

            headings.Add(heading);
        }

        return headings;
    }

    private ProgramSettings ReadEntry(string entry)
    {
        var build = KeyFor(entry, BuildKey) is { } buildKey ? ReadText(buildKey).Trim() : "";
        var score = KeyFor(entry, ScoreKey) is { } scoreKey ? toml.Choice<ScoreKind>(scoreKey) : ScoreKind.Log;
        var pattern = KeyFor(entry, PatternKey) is { } patternKey ? ReadPattern(patternKey) : "";
        return new(entry, build, ReadCommand(entry), score, pattern);
    }

    private string? KeyFor(string entry, string setting) =>
        new[] { $"{TableOf(entry)}.{setting}", $"{Shared}.{setting}" }.FirstOrDefault(toml.Has);

    private string ReadText(string key) =>
        toml.Text(key).Contains('\0') ? throw toml.Error(key, "must not hold the character NUL.") : toml.Text(key);

    private string ReadPattern(string key)
    {
        var pattern = ReadText(key);
        if (pattern.Length > 0 && !HasGroup(pattern))
            throw toml.Error(key, @"must be a regular expression with the score in brackets, like 'score: (\S+)'.");
        return pattern;
    }

    private IReadOnlyList<string> ReadCommand(string entry)
    {
        var key = KeyFor(entry, CommandKey);
        var command = key is null ? [] : toml.TextList(key);
        if (key is null || command is [] or ["", ..] || command.Any(word => word.Contains('\0')))
        {
            var table = entry == EntryNames.Scalar ? Shared : TableOf(entry);
            throw new InputException($"{path} must say what to run: under [{table}], command = [\"./aligner\"].");
        }

        const string Flags = ProgramEntry.FlagsMark;
        if (command[0].Contains(Flags))
            throw toml.Error(key, $"must have each word in quotes of its own, like [\"./aligner\", \"{Flags}\"].");
        if (command.FirstOrDefault(IsMisspeltMark) is { } misspelt)
            throw toml.Error(key, $"has {misspelt}, which stands for nothing. Did you mean {Flags}?");
        return command;

        static bool IsMisspeltMark(string word) =>
            word != Flags && Regex.IsMatch(word, @"^\$?\{+ *(flags?|args) *\}+$", RegexOptions.IgnoreCase);
    }
}
