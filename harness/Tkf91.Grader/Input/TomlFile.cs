using System.Text.RegularExpressions;
using Tkf91.Grader.Common;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Tkf91.Grader.Input;

/// <summary>A TOML file's values by dotted key, with errors that name the line.</summary>
internal sealed class TomlFile
{
    public const string VersionKey = "format-version";

    private readonly string name;
    private readonly Dictionary<string, int> lineOfListedTable = [];
    private readonly Dictionary<string, KeyValueSyntax> items = [];

    public TomlFile(string name, string text)
    {
        this.name = name;
        Source = text;
        var document = SyntaxParser.Parse(text, name, validate: true);
        if (document.Diagnostics.FirstOrDefault(item => item.Kind == DiagnosticMessageKind.Error) is { } error)
            throw new InputException($"{name}, line {LineOf(error.Span)}: this is not valid TOML. {Hint(error)}");

        Add("", document.KeyValues);
        foreach (var table in document.Tables)
        {
            var path = Dotted(table.Name!);
            if (table is TableArraySyntax)
            {
                path = $"{path}[{TablesNamed(path).Count + 1}]";
                lineOfListedTable[path] = LineOf(table.Span);
            }

            Add($"{path}.", table.Items);
        }
    }

    /// <summary>The text that it was read from.</summary>
    public string Source { get; }

    public IEnumerable<string> Keys => items.Keys;

    public bool Has(string key) => items.ContainsKey(key);

    /// <summary>
    /// The keys of the tables that are written as <c>[[name]]</c>: <c>name[1]</c>, <c>name[2]</c> and so on.
    /// </summary>
    public IReadOnlyList<string> TablesNamed(string table) =>
        [.. lineOfListedTable.Keys.Where(key => key.StartsWith($"{table}[", StringComparison.Ordinal))];

    public void RequireVersion(int newest)
    {
        if (Has(VersionKey) && Number(VersionKey, 1, int.MaxValue) > newest)
            throw Error(VersionKey, $"is newer than this grader, which reads version {newest}; update the grader.");
    }

    public void RejectKeysOtherThan(IReadOnlyCollection<string> known)
    {
        if (Keys.FirstOrDefault(key => !known.Contains(key)) is { } unknown)
            throw Error(unknown, $"is not a setting. Did you mean {Spelling.Closest(unknown, known)}?");
    }

    public double Number(string key, double lowest, double highest) =>
        items[key].Value switch
        {
            IntegerValueSyntax whole when whole.Value >= lowest && whole.Value <= highest => whole.Value,
            FloatValueSyntax real when real.Value >= lowest && real.Value <= highest => real.Value,
            _ => throw Error(key, $"must be a number from {lowest} to {highest}, without quotes."),
        };

    public string Text(string key) =>
        (items[key].Value as StringValueSyntax)?.Value ?? throw Error(key, "must be text in quotes.");

    /// <summary>Text, or a whole number that serves as a name.</summary>
    public string Name(string key) => items[key].Value is IntegerValueSyntax whole ? $"{whole.Value}" : Text(key);

    public bool Flag(string key) =>
        (items[key].Value as BooleanValueSyntax)?.Value ?? throw Error(key, "must be true or false, without quotes.");

    /// <summary>A number, a flag, a choice or a list of names as TOML, without the comments around it.</summary>
    public string Spelled(string key) =>
        items[key].Value switch
        {
            StringValueSyntax text => $"\"{text.Value!.Trim()}\"",
            BooleanValueSyntax flag => flag.Value ? "true" : "false",
            ArraySyntax => $"[{string.Join(", ", TextList(key).Select(item => $"\"{item}\""))}]",
            _ => $"{Number(key, double.MinValue, double.MaxValue)}",
        };

    public IReadOnlyList<string> TextList(string key)
    {
        if (items[key].Value is ArraySyntax list && list.Items.All(item => item.Value is StringValueSyntax))
            return [.. list.Items.Select(item => ((StringValueSyntax)item.Value!).Value!)];

        throw Error(key, "must be a list of texts in quotes, like [\"one\", \"two\"].");
    }

    public T Choice<T>(string key)
        where T : struct, Enum
    {
        var names = Enum.GetValues<T>().ToDictionary(value => Spelling.Kebab(value));
        var written = (items[key].Value as StringValueSyntax)?.Value ?? "";
        if (names.TryGetValue(written.Trim().ToLowerInvariant(), out var choice))
            return choice;

        var quoted = names.Keys.Select(known => $"\"{known}\"");
        throw Error(key, $"must be {string.Join(" or ", quoted)}.");
    }

    public InputException Error(string key, string complaint)
    {
        var line = lineOfListedTable.TryGetValue(key, out var ofTable) ? ofTable : LineOf(items[key].Span);
        return new($"{name}, line {line}: {key} {complaint}");
    }

    private static int LineOf(SourceSpan span) => span.Start.Line + 1;

    private static string Dotted(KeySyntax key)
    {
        var parts = key.DotKeys.Select(item => item.Key).Prepend(key.Key);
        var words = parts.Select(part =>
            part is BareKeySyntax bare ? bare.Key!.Text : ((StringValueSyntax)part!).Value
        );
        return string.Join('.', words);
    }

    // For two common slips, the parser's own message does not say what to change.
    private string Hint(DiagnosticMessage error)
    {
        var line = Source.Split('\n').ElementAtOrDefault(error.Span.Start.Line) ?? "";
        if (Regex.IsMatch(line, @"=\s*[-+]?\d+,\d"))
            return "Write a decimal with a point, as in 2.5.";
        if (line.AsSpan().ContainsAny("“”„‘’"))
            return "Use straight quotes: \".";
        return error.Message;
    }

    private void Add(string prefix, IEnumerable<KeyValueSyntax> values)
    {
        foreach (var item in values)
        {
            var key = prefix + Dotted(item.Key!);
            if (item.Value is InlineTableSyntax table)
                Add($"{key}.", table.Items.Select(member => member.KeyValue!));
            else
                items[key] = item;
        }
    }
}
