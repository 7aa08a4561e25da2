using System.Text;
using static Tkf91.Grader.Build.Native.MakeText;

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
        this.wildcard = wildcard;
        this.limit = limit;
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
    public MakeVariables(MakeVariables outer)
    {
        values = new(outer.values);
        wildcard = outer.wildcard;
        limit = outer.limit;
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

            index++;
            var end = EndOfReference(text, index);
            var reference = end == index ? $"{text[index]}" : text[(index + 1)..end];
            var value = reference == "$" ? "$" : Evaluate(reference, depth + 1);
            limit.Spend(value.Length);
            result.Append(value);
            index = end;
        }

        return result.ToString();
    }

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
            ("call", [var called, ..]) => ExpandWith(Numbered(arguments), $"$({called})", depth),
            ("eval", _) => $"\n{string.Join(',', arguments)}\n",
            ("shell", [var command, ..]) => Shell(command),
            _ => "",
        };
    }

    private static List<(string Name, string Value)> Numbered(List<string> arguments) =>
        [.. arguments.Select((value, index) => ($"{index}", value))];

    /// <summary>Changes each word of a text, and drops those that become empty.</summary>
    private string Each(string text, Func<string, string> change)
    {
        var changed = new List<string>();
        foreach (var word in Words(text).Select(change))
        {
            if (!limit.Spend(word.Length + 1))
                break;
            if (word != "")
                changed.Add(word);
        }

        return string.Join(' ', changed);
    }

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
