using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Reports;
using Tkf91.Runner;

namespace Tkf91.Grader.Build;

/// <summary>Compiles C and C++ sources into one library for each entry, each for the least instruction set that its files allow.</summary>
internal sealed partial class NativeBuild(ScratchFolder folder, Course course)
{
    private const string SourceFolder = "src/";
    private const string Exports = "exports.map";

    private static readonly bool IsX64 = RuntimeInformation.ProcessArchitecture == Architecture.X64;

    private readonly CToolchain tools = (OperatingSystem.IsWindows() ? null : CToolchain.Find(course.Sandbox))
        ?? throw new HarnessException($"grading C and C++ needs clang or gcc on Linux or macOS; {CToolchain.HowToInstall}");

    private string[] includeFlags = [];

    public static bool IsSource(SubmittedFile file) => file.Extension is ".c" or ".cc" or ".cpp" or ".cxx" or ".c++";

    /// <summary>The sources that seem to define an entry. Needs no compiler.</summary>
    public static IReadOnlyList<SubmittedFile> DeclaringEntries(IReadOnlyList<SubmittedFile> files) =>
        [.. files.Where(file => IsSource(file) && TextFile.Decode(file.Content).Contains("tkf91", StringComparison.OrdinalIgnoreCase))];

    public NativeSubmission Compile(IReadOnlyList<SubmittedFile> files)
    {
        var texts = files.Where(file => IsSource(file) || IsHeader(file)).ToDictionary(file => file, file => TextFile.Decode(file.Content));
        foreach (var file in files)
            folder.Write(SourceFolder + file.Path, texts.TryGetValue(file, out var text) ? Encoding.UTF8.GetBytes(text) : file.Content);
        includeFlags = [.. texts.Keys.Select(file => $"-idirafter{SourceFolder}{file.Folder}").Prepend($"-idirafter{SourceFolder}").Distinct()];

        // Only the entries are exported, so the linker drops a main and whatever only it needs.
        folder.Write(Exports, "{ global: *[tT][kK][fF]91*; local: *; };"u8.ToArray());

        var tests = texts.Keys.Where(file => IsSource(file) && UsesTestFramework().IsMatch(texts[file])).ToList();
        var units = Roots(texts.Where(file => !tests.Contains(file.Key)).ToDictionary()).DistinctBy(file => texts[file]).Select(CompileUnit).ToList();

        var libraries = new Dictionary<string, NativeLibraryFile>();
        NativeLibraryFile? wider = null;
        foreach (var entry in EntryNames.All.Reverse())
            libraries[entry] = wider = Link(entry, units, fallback: wider);

        return NativeSubmission.Of(units.Exists(unit => unit.IsCpp) ? "C++ sources" : "C sources", libraries, folder, course) with
        {
            Notes = [.. tests.Select(file => Finding.FileLeftOut(file.Path))],
            Warnings = tools.IsClang ? [.. units.SelectMany(unit => unit.Messages).Distinct()] : null,
            WhyNoWarnings = $"the sheet asks for clang, which is not installed; {CToolchain.HowToInstall}",
        };
    }

    /// <summary>The sources to compile by themselves, so that each source is seen once however they include each other.</summary>
    private static List<SubmittedFile> Roots(Dictionary<SubmittedFile, string> texts)
    {
        var byName = texts.Keys.ToLookup(file => file.Name);
        HashSet<SubmittedFile> IncludedBy(SubmittedFile root)
        {
            var (seen, pending) = (new HashSet<SubmittedFile>(), new Stack<SubmittedFile>([root]));
            while (pending.TryPop(out var file))
            {
                foreach (var other in Include().Matches(texts[file]).SelectMany(match => byName[match.Groups["name"].Value]).Where(seen.Add))
                    pending.Push(other);
            }

            return [.. seen.Where(file => IsSource(file) && file != root)];
        }

        var includes = texts.Keys.Where(IsSource).ToDictionary(file => file, IncludedBy);
        var (roots, covered) = (new List<SubmittedFile>(), new HashSet<SubmittedFile>());
        foreach (var file in includes.Keys.OrderBy(file => HasMain().IsMatch(texts[file])).ThenByDescending(file => includes[file].Count))
        {
            // A second driver that includes the solution would define everything twice.
            if (includes.Values.Any(set => set.Contains(file)) || (HasMain().IsMatch(texts[file]) && covered.Overlaps(includes[file])))
                continue;
            roots.Add(file);
            covered.UnionWith(includes[file]);
        }

        return roots.Count > 0 ? roots : [includes.Keys.FirstOrDefault() ?? throw new SubmissionException("no-code", "There is nothing to grade but tests.")];
    }

    private static bool IsHeader(SubmittedFile file) => file.Extension is ".h" or ".hh" or ".hpp" or ".hxx" or ".inc" or ".inl" or ".tpp";

    private static string Plain(string log) => log.Replace("\n" + SourceFolder, "\n") is var text && text.StartsWith(SourceFolder, StringComparison.Ordinal) ? text[SourceFolder.Length..] : text;

    private Unit CompileUnit(SubmittedFile file, int number)
    {
        var (isCpp, objects, log) = (file.Extension != ".c" || file.Name.EndsWith('C'), new SortedDictionary<InstructionSet, string>(), "");
        bool Try(InstructionSet set)
        {
            var output = $"{number}-{set}.o";
            (var exitCode, log) = BuildStep.Run(
                new([tools.Driver(isCpp), .. tools.Flags(isCpp), .. set.CompilerFlags(), .. includeFlags, "-c", SourceFolder + file.Path, "-o", output], folder.Path), course);
            return exitCode == 0 && objects.TryAdd(set, output);
        }

        // Under AVX the compiler sees all of the code, so that run gives the errors and the warnings.
        if (!Try(IsX64 ? InstructionSet.Avx : InstructionSet.Baseline) && !(IsX64 && log.Contains("target") && Try(InstructionSet.Avx2)))
        {
            throw !IsX64 && log.Contains("intrin.h")
                ? new HarnessException("x86 intrinsics cannot be compiled for this CPU; grade the submission on x86-64.")
                : CompilerMessage.Failure(CompilerMessage.Parse(Plain(log)), Plain(log));
        }

        var messages = CompilerMessage.Parse(Plain(log));
        if (objects.ContainsKey(InstructionSet.Avx))
            _ = Try(InstructionSet.Sse3) ? Try(InstructionSet.Baseline) : Try(InstructionSet.Sse4);
        return new(isCpp, objects, messages);
    }

    /// <param name="fallback">Serves if this library lacks functions that exist only under a wider instruction set.</param>
    private NativeLibraryFile Link(string entry, List<Unit> units, NativeLibraryFile? fallback)
    {
        // Of an inline function that several files share, the linker keeps the first copy, so the narrowest go first.
        var claimed = InstructionSets.ClaimedBy(entry);
        var chosen = units.Select(unit => unit.Objects.Where(item => item.Key >= claimed).DefaultIfEmpty(unit.Objects.Last()).First()).OrderBy(item => item.Key).ToList();
        var output = $"lib{entry}.so";
        (int ExitCode, string Log) Run(params string[] more) => BuildStep.Run(
            new(
                [
                    tools.Driver(units.Exists(unit => unit.IsCpp)), "-shared", "-pthread", "-o", output, .. chosen.Select(item => item.Value), "-lm", .. more,
                    .. OperatingSystem.IsLinux() ? [$"-Wl,--no-undefined,--gc-sections,-Bsymbolic,--version-script={Exports}"] : Array.Empty<string>(),
                ],
                folder.Path),
            course);

        var (exitCode, log) = Run();
        if (exitCode != 0 && DefinedTwice().Matches(log) is [_, ..] twice && twice.All(match => match.Groups["name"].Value == "main"))
            (exitCode, log) = Run("-Wl,--allow-multiple-definition");
        if (exitCode != 0 && DefinedTwice().Matches(log).Select(match => match.Groups["name"].Value).Intersect(EntryNames.All.Select(EntryNames.FunctionName)).FirstOrDefault() is { } function)
            throw SubmissionException.Ambiguous($"Several files define {function}", [log.Replace($"{folder.Path}/{SourceFolder}", "")]);
        if (exitCode != 0)
            return fallback ?? throw new SubmissionException("build-failed", "The code compiles but does not link.", log.Replace($"{folder.Path}/{SourceFolder}", ""));

        var library = new NativeLibraryFile(folder.Combine(output), claimed);
        return library with { Needs = (InstructionSet)Math.Max((int)claimed, (int)NeededBy(entry, library, chosen.Max(item => item.Key))) };
    }

    // One file may force a wider set on the library without this entry ever running that file's code.
    private static InstructionSet NeededBy(string entry, NativeLibraryFile library, InstructionSet widest) =>
        widest > InstructionSets.ClaimedBy(entry) && library.Image?.Reach(EntryNames.FunctionName(entry)) is { } reach ? (InstructionSet)Math.Min((int)widest, (int)reach.Needs) : widest;

    [GeneratedRegex("""^\s*#\s*include\s*["<]([^">\n]*/)?(?<name>[^">/\n]+)[">]""", RegexOptions.Multiline | RegexOptions.NonBacktracking)]
    private static partial Regex Include();

    [GeneratedRegex("""^\s*#\s*include\s*["<](gtest/|gmock/|catch2/|catch\.hpp|doctest|benchmark/|boost/test/|CUnit/|criterion/|check\.h>|cmocka)""", RegexOptions.Multiline | RegexOptions.NonBacktracking)]
    private static partial Regex UsesTestFramework();

    [GeneratedRegex(@"^\s*int\s+main\s*\(", RegexOptions.Multiline | RegexOptions.NonBacktracking)]
    private static partial Regex HasMain();

    [GeneratedRegex("multiple definition of [`'](?<name>[^']+)'")]
    private static partial Regex DefinedTwice();

    /// <param name="Objects">The object file for each instruction set under which the source compiles.</param>
    private sealed record Unit(bool IsCpp, SortedDictionary<InstructionSet, string> Objects, IReadOnlyList<CompilerMessage> Messages);
}
