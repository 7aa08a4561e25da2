using System.Text;
using System.Text.RegularExpressions;
using Tkf91.Grader.Common;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Build.Native;

/// <summary>
/// Stands in for what Visual Studio, macOS and newer compilers offer and the installed compilers do not.
/// </summary>
internal static partial class Portability
{
    /// <summary>Searched after every other folder.</summary>
    public const string HeaderFolder = "stand-ins/";

    private const string Prelude = "portable.h";

    private static readonly Dictionary<string, string> Headers = new()
    {
        ["intrin.h"] = Resources.Text("native/intrin.h"),
        ["windows.h"] = Resources.Text("native/windows.h"),
        ["tchar.h"] = "typedef char TCHAR, _TCHAR;\n#define _T(text) text\n",
        ["malloc/malloc.h"] = "#include <stdlib.h>\n",
        ["corecrt_math_defines.h"] = "#include <math.h>\n",
        ["stdafx.h"] = "#include <stdio.h>\n#include <tchar.h>\n",
        ["pch.h"] = "",
        ["framework.h"] = "#include <windows.h>\n",
        ["targetver.h"] = "",
        ["sdkddkver.h"] = "",
        ["crtdbg.h"] = "",
        ["conio.h"] = "",
    };

    private static readonly string[] PartialHeaders = ["windows.h", "conio.h", "crtdbg.h"];

    private static readonly string PreludeText = Resources.Text($"native/{Prelude}");
    private static readonly HashSet<string> Names =
    [
        .. Guard().Matches(PreludeText).Select(match => match.Groups["name"].Value),
    ];

    public static bool StandsInFor(string header) => Headers.ContainsKey(header);

    /// <summary>Whether a compiler read the stand-in for a header that declares far more on Windows.</summary>
    public static bool ReadPartialHeader(IEnumerable<string> paths) =>
        paths.Any(path => PartialHeaders.Any(name => path == HeaderFolder + name));

    public static bool Supplies(string name, Outline outline) => Names.Contains(name) && !outline.HasOwn(name);

    /// <summary>Whether the code has a name that only another compiler knows.</summary>
    public static bool IsCalledFor(Outline outline) => Wanted(outline).Any(IsForeign);

    public static IEnumerable<string> Flags(Outline outline) =>
        [.. Wanted(outline).Select(name => $"-DGRADER_WANTS_{name}"), "-include", HeaderFolder + Prelude];

    public static void WriteTo(ScratchFolder folder)
    {
        foreach (var (name, text) in Headers.Append(new(Prelude, PreludeText)))
            folder.Write(HeaderFolder + name, Encoding.UTF8.GetBytes(text));
    }

    /// <summary>Rewrites what only Visual Studio takes and no header can stand in for. No line moves.</summary>
    public static string Rewritten(string text) => WithoutVectorMembers(WithStandardExceptions(text));

    // Only there does std::exception take a message.
    private static string WithStandardExceptions(string text) =>
        OwnException().IsMatch(text) ? text : ExceptionWithMessage().Replace(text, "${before}std::runtime_error");

    // Its vectors are unions, whose lanes are reached as in v.m256d_f64[2].
    private static string WithoutVectorMembers(string text)
    {
        // Code that declares such a member has its own union.
        if (OwnMember().IsMatch(text))
            return text;

        // A vector of floats can be indexed as it is. One of integers has lanes of only one width.
        var withoutFloatLanes = FloatLanes().Replace(text, "");
        return IntegerLanes().Replace(withoutFloatLanes, AsPointerToLanes);
    }

    /// <summary>Whether the text was changed to read a vector's lanes through a pointer.</summary>
    public static bool ReadsLanes(Outline outline) => outline.MentionsAny("__INT", "__UINT");

    // Microsoft's names start with an underscore or end in _s.
    private static bool IsForeign(string name) =>
        name is ['_', ..] or [.., '_', 's'] and not ['_', '_', 'm', '1' or '2', ..];

    private static string AsPointerToLanes(Match member)
    {
        var sign = member.Groups["sign"].Value == "u" ? "U" : "";
        return $"((__{sign}INT{member.Groups["bits"]}_TYPE__ *)&{member.Groups["vector"]})";
    }

    private static IEnumerable<string> Wanted(Outline outline) =>
        Names.Where(name => outline.Mentions(name) && !outline.HasOwn(name));

    [GeneratedRegex(@"GRADER_WANTS_(?<name>\w+)")]
    private static partial Regex Guard();

    [GeneratedRegex(@"\b(class|struct)\s+exception\b")]
    private static partial Regex OwnException();

    [GeneratedRegex(@"(?<before>\bthrow[ \t]+)(std::)?exception(?=[ \t]*\((\s*""|.*\.c_str\(\)))")]
    private static partial Regex ExceptionWithMessage();

    [GeneratedRegex(@"\w[ \t]+m(128|256)[di]?_[fiu]\d+\s*\[", RegexOptions.NonBacktracking)]
    private static partial Regex OwnMember();

    [GeneratedRegex(@"\.m(128|256)d?_f(32|64)(?=\[)")]
    private static partial Regex FloatLanes();

    [GeneratedRegex(
        @"(?<vector>\w+(\[[^\[\]\n]*\]|\.\w+|->\w+)*)\.m(128|256)i_(?<sign>[iu])(?<bits>8|16|32|64)",
        RegexOptions.NonBacktracking
    )]
    private static partial Regex IntegerLanes();
}
