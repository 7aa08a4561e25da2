using System.Text.RegularExpressions;

namespace Tkf91.Grader.Build.Native;

/// <summary>Tells a student's own warnings from those that come of compiling the code somewhere else.</summary>
internal sealed partial class OwnWarnings(Compiled compiled, SourceTree tree)
{
    public IEnumerable<CompilerMessage> All => compiled.Messages.Where(message => !message.IsError && Counts(message));

    private bool Counts(CompilerMessage warning)
    {
        var option = Option().Match(warning.Text).Groups["name"].Value;
        var function = compiled.Unit.Outline.Functions.FirstOrDefault(item => item.Covers(warning.File, warning.Line));
        if (!tree.Has(warning.File) || tree[warning.File].IsIn("third_party", "thirdparty", "vendor", "external"))
            return false;
        if (OfAnotherCompiler().IsMatch(option) || warning.Text.Contains("#pragma once"))
            return false;
        if (compiled.Recipe.IsPortable && OfStandIns().IsMatch(option))
            return false;
        if (compiled.HasPartialHeader && option == "implicit-function-declaration")
            return false;

        // Visual Studio writes DllMain itself, with parameters that it does not use.
        if (function is not null && (function.Name == "DllMain" || compiled.CutOut.Contains(function.Name)))
            return false;
        if (AboutUse().IsMatch(option) && IsUsedElsewhere(warning, function))
            return false;
        return compiled.Recipe.Compiler.IsClang || SharedWithClang().IsMatch(option);
    }

    /// <summary>
    /// Whether what is said to be unused is used by the grader, or by code that this build does not see.
    /// </summary>
    private bool IsUsedElsewhere(CompilerMessage warning, Declaration? function)
    {
        var name = Subject().Match(warning.Text).Groups["name"].Value;
        var isLocal = function is not null && function.Name != name;
        var isPart = compiled.CutOut.Count > 0 || SourceTree.IsHeader(compiled.Unit.File);
        bool IsAsserted(List<Token> line) =>
            line.Exists(token => token.Text == "assert") && line.Exists(token => token.Text == name);

        return compiled.Unit.Outline.Contract.MeansAnEntry(name)
            || (isPart && !isLocal)
            || (compiled.Recipe.Options.Defines.Contains("-DNDEBUG") && tree.LinesOf(warning.File).Exists(IsAsserted));
    }

    [GeneratedRegex(@"\[-W(?<name>[^\]=,]+)[^\]]*\]$")]
    private static partial Regex Option();

    // clang quotes a bare name, and gcc a whole declaration.
    [GeneratedRegex(@"'[^'(]*?(?<name>\w+)['(]")]
    private static partial Regex Subject();

    [GeneratedRegex("^un(used|needed)-")]
    private static partial Regex AboutUse();

    // Pragmas and attributes that mean something elsewhere, and what is only new or old in the standard that was tried.
    [GeneratedRegex(
        """
            ^(.*pragma.* | unknown-warning-option | (unknown|ignored)-attributes
            | pass-failed | source-uses-openmp | psabi
            | microsoft.* | c(\+\+)?\d\w-.* | register
            | deprecated-(register|volatile|(anon-)?enum-.*) | nonportable-.*)$
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex OfAnotherCompiler();

    [GeneratedRegex("^(macro-redefined|duplicate-decl-specifier|gnu-folding-constant|format(-extra-args)?)$")]
    private static partial Regex OfStandIns();

    // gcc warns of more than clang, which the sheet asks for.
    [GeneratedRegex(
        """
            ^(unused-(variable|parameter|function|value|label|but-set-variable) | sign-compare | return-type | format
            | reorder | implicit-(function-declaration|int) | int-conversion
            | incompatible-pointer-types | div-by-zero)$
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex SharedWithClang();
}
