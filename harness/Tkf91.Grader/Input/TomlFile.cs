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
    private readonly Dictionary<string, int> listedTables = [];
    private readonly Dictionary<string, KeyValueSyntax> items = [];

    public TomlFile(string name, string text)
    {
        this.name = name;
        Source = text;
        var document = SyntaxParser.Parse(text, name, validate: true);
        if (document.Diagnostics.FirstOrDefault(item => item.Kind == DiagnosticMessageKind.Error) is { } error)
        {
            var line = text.Split('\n').ElementAtOrDefault(error.Span.Start.Line) ?? "";
            var hint =
                Regex.IsMatch(line, @"=\s*[-+]?\d+,\d") ? "Write a decimal with a point, as in 2.5."
                : line.AsSpan().ContainsAny("“”„‘’") ? "Use straight quotes: \"."
                : error.Message;
            throw new InputException($"{name}, line {error.Span.Start.Line + 1}: this is not valid TOML. {hint}");
        }

        Add("", document.KeyValues);
        foreach (var table in document.Tables)
        {
            var path = Dotted(table.Name!);
            if (table is TableArraySyntax)
                listedTables[path = $"{path}[{TablesNamed(path).Count + 1}]"] = table.Span.Start.Line;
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
        [.. listedTables.Keys.Where(key => key.StartsWith($"{table}[", StringComparison.Ordinal))];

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

    public IReadOnlyList<string> TextList(string key) =>
        items[key].Value is ArraySyntax list && list.Items.All(item => item.Value is StringValueSyntax)
            ? [.. list.Items.Select(item => ((StringValueSyntax)item.Value!).Value!)]
            : throw Error(key, "must be a list of texts in quotes, like [\"one\", \"two\"].");

    public T Choice<T>(string key)
        where T : struct, Enum
    {
        var names = Enum.GetValues<T>().ToDictionary(value => Spelling.Kebab(value));
        return
            items[key].Value is StringValueSyntax { Value: { } text }
            && names.TryGetValue(text.Trim().ToLowerInvariant(), out var choice)
            ? choice
            : throw Error(key, $"must be {string.Join(" or ", names.Keys.Select(known => $"\"{known}\""))}.");
    }

    public InputException Error(string key, string complaint) =>
        new(
            $"{name}, line {(listedTables.TryGetValue(key, out var line) ? line : items[key].Span.Start.Line) + 1}: {key} {complaint}"
        );

    private static string Dotted(KeySyntax key) =>
        string.Join(
            '.',
            key.DotKeys.Select(item => item.Key)
                .Prepend(key.Key)
                .Select(part => part is BareKeySyntax bare ? bare.Key!.Text : ((StringValueSyntax)part!).Value)
        );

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
