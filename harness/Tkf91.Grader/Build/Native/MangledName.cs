using System.Text.RegularExpressions;
using Tkf91.Grader.Build.Binding;
using Tkf91.Runner;

namespace Tkf91.Grader.Build.Native;

/// <summary>The name in a symbol, which C++ compilers encode together with its scope and its parameters.</summary>
/// <param name="Parts">Namespaces and classes, then the name itself. Empty for what has no plain name.</param>
/// <param name="Rest">What follows: for a plain function, its parameters. Null for a symbol with C linkage.</param>
internal sealed partial record MangledName(IReadOnlyList<string> Parts, string? Rest)
{
    /// <summary>False for a constructor, an operator or a template, whose own name is not among the parts.</summary>
    public bool IsPlain { get; private init; } = true;

    public static MangledName Of(string symbol)
    {
        if (Start().Match(symbol) is not { Success: true } start)
            return new([symbol], null);

        var isNested = start.Groups["nested"].Success;
        var parts = new List<string>();
        var rest = symbol[start.Length..];
        while ((isNested || parts.Count == 0) && Length().Match(rest) is { Success: true } digits)
        {
            var end = Math.Min(rest.Length, digits.Length + int.Parse(digits.ValueSpan, provider: null));
            parts.Add(rest[digits.Length..end]);
            rest = rest[end..];
        }

        // E closes a nested name, and I opens the arguments of a template.
        var endsWithName = isNested ? rest is ['E', ..] : rest is not ['I', ..];
        var isPlain = parts.Count > 0 && !start.Groups["table"].Success && endsWithName;
        return new(parts, isNested && isPlain ? rest[1..] : rest) { IsPlain = isPlain };
    }

    public bool Means(Contract contract, string entry) => IsPlain && Rest != "" && contract.Means(Parts[^1], entry);

    public bool HasParametersOf(Contract contract)
    {
        // S_ and its like repeat an earlier type.
        static string Pattern(Slot slot) =>
            (slot.IsOutput, slot.Kind) switch
            {
                (false, ValueKind.Text) => @"(PK?c|S\d*_)",
                (false, ValueKind.Number) => "d",
                (false, ValueKind.Integer) => "i",
                (false, _) => @"(PK?d|S\d*_)",
                (true, ValueKind.Text) => @"(Pc|S\d*_)",
                (true, ValueKind.Integer) => @"(Pi|S\d*_)",
                (true, ValueKind.Tuples) => $@"(P(A{slot.Field.Count}_)?i|S\d*_)",
                (true, _) => @"(Pd|S\d*_)",
            };

        var patterns = contract.Slots().Select(Pattern);
        return Rest is not null && Regex.IsMatch(Rest, $"^{string.Concat(patterns)}$");
    }

    [GeneratedRegex("^_Z(?<table>T[VTISHW])?(L|(?<nested>NK?))?")]
    private static partial Regex Start();

    [GeneratedRegex("^[0-9]{1,4}")]
    private static partial Regex Length();
}
