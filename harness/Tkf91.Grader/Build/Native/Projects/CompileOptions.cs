using System.Text.RegularExpressions;

namespace Tkf91.Grader.Build.Native;

/// <summary>
/// What the grader takes over from the way an author compiles a file. Every path is inside the submission.
/// </summary>
internal sealed partial record CompileOptions
{
    // They change what the code means, and nothing about how fast it runs or on which CPU.
    private static readonly HashSet<string> Dialect =
    [
        "-funsigned-char",
        "-fsigned-char",
        "-fwrapv",
        "-fno-strict-aliasing",
        "-fms-extensions",
        "-fgnu89-inline",
    ];

    public static CompileOptions None { get; } = new();

    /// <summary>The flags <c>-D</c> and <c>-U</c>, in their order.</summary>
    public IReadOnlyList<string> Defines { get; init; } = [];

    public IReadOnlyList<string> IncludeFolders { get; init; } = [];

    public IReadOnlyList<string> ForcedIncludes { get; init; } = [];

    public IReadOnlyList<string> Switches { get; init; } = [];

    /// <summary>As it was written, such as <c>c11</c>.</summary>
    public string? CStandard { get; init; }

    public string? CppStandard { get; init; }

    /// <summary>Even a <c>.c</c> file is compiled as C++.</summary>
    public bool IsCpp { get; init; }

    public bool HasAvx2 { get; init; }

    public IEnumerable<string> Flags =>
        [
            .. Defines,
            .. Switches,
            .. IncludeFolders.Select(folder => $"-I{SourceTree.Root}{folder}"),
            .. ForcedIncludes.SelectMany(file => new[] { "-include", SourceTree.Root + file }),
        ];

    /// <summary>Adds what a compiler's arguments say, and ignores all others.</summary>
    /// <param name="folder">The folder that their paths start from.</param>
    public CompileOptions With(IEnumerable<string> arguments, string folder)
    {
        var options = this;
        var waiting = new Queue<string>(arguments);
        while (waiting.TryDequeue(out var argument))
        {
            if (Flag().Match(argument) is not { Success: true } flag)
                options = options.WithSwitch(argument);
            else if (flag.Groups["value"].Value is [_, ..] attached)
                options = options.With(flag.Groups["name"].Value, attached, folder);
            else if (waiting.TryDequeue(out var next))
                options = options.With(flag.Groups["name"].Value, next, folder);
        }

        return options;
    }

    private CompileOptions WithSwitch(string argument)
    {
        if (Dialect.Contains(argument))
            return this with { Switches = [.. Switches, argument] };
        if (argument is "-mavx2" or "-mfma")
            return this with { HasAvx2 = true };

        return this;
    }

    private CompileOptions With(string flag, string value, string folder)
    {
        switch (flag)
        {
            case "D" or "U" when Macro().IsMatch(value) && !OfAnotherMachine().IsMatch(value):
                return this with { Defines = [.. Defines, $"-{flag}{value}"] };
            case "I" or "isystem" or "iquote" when SourcePath.CombineFolder(folder, value) is { } inside:
                return this with { IncludeFolders = [.. IncludeFolders.Append(inside).Distinct()] };
            case "include" when SourcePath.Combine(folder, value) is { } inside:
                return this with { ForcedIncludes = [.. ForcedIncludes, inside] };
            case "std=" when Standard().IsMatch(value) && value.Contains("++"):
                return this with { CppStandard = value };
            case "std=" when Standard().IsMatch(value):
                return this with { CStandard = value };
            case "x":
                return this with { IsCpp = value == "c++" };
            default:
                return this;
        }
    }

    [GeneratedRegex("^--?(?<name>D|U|I|isystem|iquote|include|std=|x)(?<value>.*)$")]
    private static partial Regex Flag();

    [GeneratedRegex(@"^[A-Za-z_]\w*(\([\w, .]*\))?(=[^\n\0]{0,1000})?\z")]
    private static partial Regex Macro();

    // These would claim a system or an instruction set that the build does not have.
    [GeneratedRegex(@"^(_*WIN(32|64|DOWS)_*|_MSC_VER|__APPLE__|__(AVX|SSS?E|FMA)\w*)(=|$)")]
    private static partial Regex OfAnotherMachine();

    [GeneratedRegex(@"^(c|gnu)(\+\+)?[0-9][0-9a-z]\z")]
    private static partial Regex Standard();
}
