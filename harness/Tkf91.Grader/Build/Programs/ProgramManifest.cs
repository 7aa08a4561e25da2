using System.Text.RegularExpressions;
using Tkf91.Grader.Common;
using Tkf91.Grader.Hosting;
using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Seam;
using Tkf91.Runner;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Tkf91.Grader.Build.Programs;

/// <summary>How a program is given its problems, where the assignment offers a choice.</summary>
internal enum ProgramInput
{
    Flags,
    JsonLines,
}

/// <summary>How one entry's program is built, started and read.</summary>
/// <param name="Build">A command for the shell. Empty if there is nothing to build.</param>
/// <param name="Reader">For a program that takes flags. Null for one that reads and prints JSON lines.</param>
internal sealed record ProgramSettings(string Entry, string Build, IReadOnlyList<string> Command, OutputReader? Reader);

/// <summary>Reads a submission.toml.</summary>
internal sealed class ProgramManifest
{
    private const string Shared = "program";
    private const string BuildKey = "build";
    private const string CommandKey = "command";
    private const string InputKey = "input";

    private readonly Assignment assignment;
    private readonly string[] settings;
    private readonly string[] tables;
    private readonly string path;
    private readonly string text;
    private readonly TomlFile toml;

    private ProgramManifest(SubmittedFile file, Assignment assignment)
    {
        this.assignment = assignment;
        string[] ofFlags = assignment.ProgramFlags is { } flags ? [InputKey, .. flags.Settings] : [];
        settings = [BuildKey, CommandKey, .. ofFlags];
        tables = [Shared, .. assignment.Contract.Entries().Select(TableOf)];

        path = file.Path;
        text = TextFile.Decode(file.Content);
        toml = new TomlFile(path, text);
    }

    /// <summary>The entries that it declares, of which there is at least one.</summary>
    /// <exception cref="SubmissionException">It has a mistake.</exception>
    public static IReadOnlyList<ProgramSettings> Read(SubmittedFile file, Assignment assignment)
    {
        try
        {
            return new ProgramManifest(file, assignment).ReadEntries();
        }
        catch (InputException error)
        {
            throw new SubmissionException("build-failed", error.Message);
        }
    }

    private static string TableOf(string entry) => $"{Shared}.{entry}";

    private List<ProgramSettings> ReadEntries()
    {
        toml.RequireVersion(1);
        var keys = tables.SelectMany(table => settings.Select(setting => $"{table}.{setting}"));
        toml.RejectKeysOtherThan([TomlFile.VersionKey, .. keys]);

        var headings = ReadHeadings();
        bool HasTable(string entry) =>
            headings.Contains(TableOf(entry)) || settings.Any(setting => toml.Has($"{TableOf(entry)}.{setting}"));

        // Without a command, [program] only holds what the other entries share.
        var entries = assignment.Contract.Entries().Where(HasTable).ToList();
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
            if (!tables.Contains(heading))
            {
                var place = $"{path}, line {table.Span.Start.Line + 1}";
                var meant = Spelling.Closest(heading, tables);
                throw new InputException($"{place}: [{heading}] is not a table. Did you mean [{meant}]?");
            }

            headings.Add(heading);
        }

        return headings;
    }

    private ProgramSettings ReadEntry(string entry)
    {
        var build = KeyFor(entry, BuildKey) is { } buildKey ? ReadText(buildKey).Trim() : "";
        var reader = TakesFlags(entry)
            ? assignment.ProgramFlags!.Reader(toml, setting => KeyFor(entry, setting))
            : null;
        return new(entry, build, ReadCommand(entry), reader);
    }

    private bool TakesFlags(string entry) =>
        KeyFor(entry, InputKey) is { } key
            ? toml.Choice<ProgramInput>(key) == ProgramInput.Flags
            : assignment.ProgramFlags is not null;

    private string? KeyFor(string entry, string setting) =>
        new[] { $"{TableOf(entry)}.{setting}", $"{Shared}.{setting}" }.FirstOrDefault(toml.Has);

    private string ReadText(string key)
    {
        var value = toml.Text(key);
        if (value.Contains('\0'))
            throw toml.Error(key, "must not hold the character NUL.");

        return value;
    }

    private IReadOnlyList<string> ReadCommand(string entry)
    {
        var key = KeyFor(entry, CommandKey);
        var command = key is null ? [] : toml.TextList(key);
        if (key is null || command is [] or ["", ..] || command.Any(word => word.Contains('\0')))
        {
            var table = entry == EntryNames.Scalar ? Shared : TableOf(entry);
            throw new InputException($"{path} must say what to run: under [{table}], command = [\"./program\"].");
        }

        const string Flags = FlagsDialect.Mark;
        if (!TakesFlags(entry) && command.Any(word => word.Contains(Flags)))
            throw toml.Error(key, $"has {Flags}, but this program gets each problem as a line of JSON on its input.");
        if (command[0].Contains(Flags))
            throw toml.Error(key, $"must have each word in quotes of its own, like [\"./program\", \"{Flags}\"].");
        if (command.FirstOrDefault(IsMisspeltMark) is { } misspelt)
            throw toml.Error(key, $"has {misspelt}, which stands for nothing. Did you mean {Flags}?");
        return command;

        static bool IsMisspeltMark(string word) =>
            word != Flags && Regex.IsMatch(word, @"^\$?\{+ *(flags?|args) *\}+$", RegexOptions.IgnoreCase);
    }
}
