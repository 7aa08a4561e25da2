using System.Text;

namespace Tkf91.Grader.Build.Native;

/// <summary>The variables of a Makefile, and those of its functions that only work on text.</summary>
internal sealed class MakeVariables
{
    private const int Deepest = 40;

    private readonly Dictionary<string, string> values;
    private readonly Func<string, IEnumerable<string>> wildcard;
    private readonly WorkLimit limit;

    public MakeVariables(Func<string, IEnumerable<string>> wildcard, WorkLimit limit)
    {
        (this.wildcard, this.limit) = (wildcard, limit);
        values = new()
        {
            ["CC"] = "cc",
            ["CXX"] = "g++",
            ["CURDIR"] = ".",
            ["PWD"] = ".",
            ["COMPILE.c"] = "$(CC) $(CFLAGS) $(CPPFLAGS) -c",
            ["COMPILE.cc"] = "$(CXX) $(CXXFLAGS) $(CPPFLAGS) -c",
            ["COMPILE.cpp"] = "$(COMPILE.cc)",
        };
    }

    /// <summary>A copy, for the variables of one target.</summary>
    public MakeVariables(MakeVariables outer) =>
        (values, wildcard, limit) = (new(outer.values), outer.wildcard, outer.limit);

    public static string[] Words(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>What <c>%</c> stands for in a word that fits the pattern, or null.</summary>
    public static string? Stem(string pattern, string word)
    {
        if (pattern.Split('%', 2) is not [var start, var end])
            return pattern == word ? "" : null;

        var fits =
            word.Length >= start.Length + end.Length
            && word.StartsWith(start, StringComparison.Ordinal)
            && word.EndsWith(end, StringComparison.Ordinal);
        return fits ? word[start.Length..^end.Length] : null;
    }

    /// <summary>Splits at a separator that is in no bracket.</summary>
    public static List<string> Split(string text, char separator, int most = int.MaxValue)
    {
        var (parts, start, depth) = (new List<string>(), 0, 0);
        for (var index = 0; index < text.Length && parts.Count + 1 < most; index++)
        {
            depth += Nesting(text[index]);
            if (text[index] != separator || depth != 0)
                continue;

            parts.Add(text[start..index]);
            start = index + 1;
        }

        return [.. parts, text[start..]];
    }

    public bool IsSet(string name) => values.GetValueOrDefault(name, "") != "";

    /// <param name="sign">One of <c>=</c>, <c>:=</c>, <c>?=</c>, <c>+=</c> and <c>!=</c>.</param>
    public void Assign(string name, string sign, string value)
    {
        values[name] = sign switch
        {
            "+=" => $"{values.GetValueOrDefault(name)} {value}",
            "?=" => values.GetValueOrDefault(name, value),
            "!=" => Shell(value),
            "=" => value,
            _ => Expand(value),
        };
        limit.Spend(values[name].Length);
    }

    public string Expand(string text, int depth = 0)
    {
        var result = new StringBuilder();
        for (var index = 0; index < text.Length && depth < Deepest && limit.Spend(1); index++)
        {
            if (text[index] != '$' || index + 1 == text.Length)
            {
                result.Append(text[index]);
                continue;
            }

            var end = EndOfReference(text, ++index);
            var reference = end == index ? $"{text[index]}" : text[(index + 1)..end];
            var value = reference == "$" ? "$" : Evaluate(reference, depth + 1);
            limit.Spend(value.Length);
            result.Append(value);
            index = end;
        }

        return result.ToString();
    }

    private static int Nesting(char letter) =>
        letter switch
        {
            '(' or '{' => 1,
            ')' or '}' => -1,
            _ => 0,
        };

    private static int EndOfReference(string text, int start)
    {
        var (end, depth) = (start, Nesting(text[start]));
        while (depth > 0 && end + 1 < text.Length)
            depth += Nesting(text[++end]);
        return end;
    }

    private static string Substitute(string pattern, string replacement, string word) =>
        Stem(pattern, word) is { } stem ? replacement.Replace("%", stem) : word;

    private static string WithoutSuffix(string word) => word[..^Path.GetExtension(word).Length];

    private string Evaluate(string reference, int depth)
    {
        if (Split(reference, ' ', 2) is [[_, ..] function, var arguments] && !function.Contains(':'))
            return Call(function, Split(arguments, ','), depth);

        var parts = Expand(reference, depth).Split(':', 2);
        var value = Expand(values.GetValueOrDefault(parts[0], ""), depth);
        if (parts is not [_, var change] || change.Split('=', 2) is not [var old, var replacement])
            return value;

        var stem = old.Contains('%') ? "" : "%";
        return Each(value, word => Substitute(stem + old, stem + replacement, word));
    }

    private string Call(string function, List<string> written, int depth)
    {
        if (function == "foreach" && written is [var name, var list, var body])
            return Each(Expand(list, depth), word => ExpandWith([(name.Trim(), word)], body, depth));

        var arguments = written.ConvertAll(argument => Expand(argument, depth).Trim());
        bool Fits(string patterns, string word) => Words(patterns).Any(pattern => Stem(pattern, word) is not null);
        return (function, arguments) switch
        {
            ("wildcard", [var patterns]) => Each(patterns, pattern => string.Join(' ', wildcard(pattern))),
            ("patsubst", [var old, var other, var text]) => Each(text, word => Substitute(old, other, word)),
            ("subst", [[_, ..] old, var other, var text]) => Each(text, word => word.Replace(old, other)),
            ("addprefix", [var prefix, var text]) => Each(text, word => prefix + word),
            ("addsuffix", [var suffix, var text]) => Each(text, word => word + suffix),
            ("filter", [var patterns, var text]) => Each(text, word => Fits(patterns, word) ? word : ""),
            ("filter-out", [var patterns, var text]) => Each(text, word => Fits(patterns, word) ? "" : word),
            ("notdir", [var text]) => Each(text, word => word[SourcePath.FolderOf(word).Length..]),
            ("dir", [var text]) => Each(text, word => word.Contains('/') ? SourcePath.FolderOf(word) : "./"),
            ("basename", [var text]) => Each(text, WithoutSuffix),
            ("strip" or "sort" or "abspath" or "realpath", [var text]) => text,
            ("firstword", [var text]) => Words(text).FirstOrDefault(""),
            ("findstring", [var part, var text]) => text.Contains(part) ? part : "",
            ("if", [var condition, var then, ..]) => condition != "" ? then : arguments.ElementAtOrDefault(2) ?? "",
            ("call", [var called, ..]) => ExpandWith(
                [.. arguments.Select((value, index) => ($"{index}", value))],
                $"$({called})",
                depth
            ),
            ("eval", _) => $"\n{string.Join(',', arguments)}\n",
            ("shell", [var command, ..]) => Shell(command),
            _ => "",
        };
    }

    private string Each(string text, Func<string, string> change) =>
        string.Join(
            ' ',
            Words(text).Select(change).TakeWhile(word => limit.Spend(word.Length + 1)).Where(word => word != "")
        );

    private string ExpandWith(List<(string Name, string Value)> locals, string text, int depth)
    {
        var inner = new MakeVariables(this);
        foreach (var (name, value) in locals)
            inner.values[name] = value;
        return inner.Expand(text, depth);
    }

    // No command is run. These few have an answer that is known.
    private string Shell(string command) =>
        ShellCommands.Words(command) switch
        {
            ["uname"] or ["uname", "-s"] => "Linux",
            ["uname", "-m" or "-p"] => "x86_64",
            ["pwd"] => ".",
            ["find", var folder, .., "-name", var pattern] => string.Join(' ', wildcard($"{folder}/**/{pattern}")),
            _ => "",
        };
}
