using System.Text.RegularExpressions;
using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Reports;

namespace Tkf91.Grader.Build;

internal sealed partial record CSharpSource(string Path, string Text)
{
    public bool DeclaresEntry => Entry().IsMatch(Text);

    /// <summary>A guess, which spares most such submissions a second run of the compiler.</summary>
    public bool SeemsTopLevel => Path.EndsWith("Program.cs", StringComparison.Ordinal) && !Text.Contains("class ");

    [GeneratedRegex(@"\bstatic\b[^;{}=]*\btkf_?91\w*\s*\(", RegexOptions.IgnoreCase | RegexOptions.NonBacktracking)]
    private static partial Regex Entry();
}

/// <summary>Tells a solution's sources from the tests, programs and copies that lie beside them.</summary>
internal static partial class CSharpSources
{
    public static (IReadOnlyList<CSharpSource> Own, IReadOnlyList<Finding> LeftOut) Choose(IReadOnlyList<SubmittedFile> files)
    {
        var sources = files.Where(file => file.Extension == ".cs").Select(file => new CSharpSource(file.Path, TextFile.Decode(file.Content))).DistinctBy(source => source.Text).ToList();
        static bool IsUnder(CSharpSource source, string folder) => source.Path.StartsWith(folder, StringComparison.Ordinal);

        // A test project's helpers name no framework themselves. Its project file is only searched, never run.
        var testFolders = files.Where(file => file.Extension == ".csproj" && TestPackage().IsMatch(TextFile.Decode(file.Content))).Select(file => file.Folder)
            .Where(folder => !sources.Exists(source => IsUnder(source, folder) && source.DeclaresEntry)).ToList();
        var byUse = sources.ToLookup(source => UsesTestFramework().IsMatch(source.Text) || testFolders.Exists(folder => IsUnder(source, folder)));
        return ([.. byUse[false]], [.. byUse[true].Select(source => Finding.FileLeftOut(source.Path))]);
    }

    /// <summary>The start-up code of several projects, which cannot be compiled together.</summary>
    public static IReadOnlyList<CSharpSource> ClashingPrograms(IReadOnlyList<CSharpSource> sources, IReadOnlyList<CompilerMessage> messages) =>
        messages.Any(message => message.Text.Split(':')[0] is "CS8802" or "CS0101" or "CS0017" or "CS0260")
            ? [.. sources.Where(source => !source.DeclaresEntry
                && (source.SeemsTopLevel || Main().IsMatch(source.Text) || messages.Any(message => message.File == source.Path && message.Text.StartsWith("CS8802", StringComparison.Ordinal))))]
            : [];

    /// <summary>Null unless the errors come from two files that declare the same type.</summary>
    public static SubmissionException? SeveralVersions(IReadOnlyList<CSharpSource> sources, IReadOnlyList<CompilerMessage> messages) => (
        from message in messages
        let type = DefinedTwice().Match(message.Text).Groups["type"].Value
        let declaring = sources.Where(source => type.Length > 0 && Regex.IsMatch(source.Text, $@"\b(class|struct|record|enum|interface)\s+{type}\b", RegexOptions.NonBacktracking)).ToList()
        where declaring.Count > 1
        select SubmissionException.Ambiguous($"Several files declare {type}", declaring.Select(source => source.Path))).FirstOrDefault();

    [GeneratedRegex(
        @"^\s*((global\s+)?using\s+(static\s+)?(Xunit|NUnit|BenchmarkDotNet|Microsoft\.VisualStudio\.TestTools)\b|\[(Fact|Theory|Test|TestCase|TestMethod|Benchmark)[\](])",
        RegexOptions.Multiline | RegexOptions.NonBacktracking)]
    private static partial Regex UsesTestFramework();

    [GeneratedRegex("\"(Microsoft.NET.Test.Sdk|xunit|NUnit|MSTest|TUnit|BenchmarkDotNet)", RegexOptions.IgnoreCase)]
    private static partial Regex TestPackage();

    [GeneratedRegex(@"\bstatic\b[^;{}=]*\bMain\s*\(", RegexOptions.NonBacktracking)]
    private static partial Regex Main();

    [GeneratedRegex(@"^CS0101:.* for '(?<type>\w+)'")]
    private static partial Regex DefinedTwice();
}
