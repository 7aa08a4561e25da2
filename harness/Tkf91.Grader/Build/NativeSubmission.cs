using Tkf91.Grader.Courses;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Quality;
using Tkf91.Grader.Run;
using Tkf91.Runner;

namespace Tkf91.Grader.Build;

/// <param name="Needs">What the CPU must have to run the entry in it.</param>
internal sealed record NativeLibraryFile(string Path, InstructionSet Needs)
{
    /// <summary>Null if it is not an x86-64 ELF file.</summary>
    public MachineCode? Image { get; } = MachineCode.TryRead(File.ReadAllBytes(Path));
}

/// <param name="Libraries">For each entry, the library in which to look for it.</param>
internal sealed record NativeSubmission(string Kind, HostedCode Code, IReadOnlyDictionary<string, NativeLibraryFile> Libraries, string Folder) : BuiltSubmission(Kind, Code)
{
    public bool IsPrebuilt { get; init; }

    /// <summary>The exported name under which an entry is called.</summary>
    public static string SymbolOf(string entry) => EntryNames.FunctionName(entry);

    public static bool IsLibrary(SubmittedFile file) => file.Extension is ".so" or ".dylib" || file.Name.Contains(".so.");

    public static NativeSubmission Of(string kind, IReadOnlyDictionary<string, NativeLibraryFile> libraries, ScratchFolder folder, Course course)
    {
        // Loading a library runs its constructors, so one that this CPU cannot run is not loaded even to be searched.
        string Library(string entry, string wanted) => (entry == wanted || wanted == HostedCode.NoEntry) && libraries[entry].Needs.IsOnThisCpu() ? libraries[entry].Path : "";
        return new(kind, new(wanted => [Roles.Native, wanted, .. EntryNames.All.Select(entry => Library(entry, wanted))], [folder.Path], course), libraries, folder.Path);
    }

    public static NativeSubmission Prebuilt(IReadOnlyList<SubmittedFile> files, ScratchFolder folder, Course course)
    {
        var all = files.DistinctBy(file => SubmittedFile.Hash([file with { Path = "" }]))
            .Select(file => new NativeLibraryFile(folder.Write($"lib/{file.Name}", file.Content), InstructionSet.Baseline)).ToList();
        NativeLibraryFile For(string entry) => all.FindAll(library => library.Image?.Exports(EntryNames.FunctionName(entry)) == true) switch
        {
            [] => all[0],
            [var only] => only,
            var several => throw SubmissionException.Ambiguous($"Several libraries export {EntryNames.FunctionName(entry)}", several.Select(library => Path.GetFileName(library.Path))),
        };

        var libraries = EntryNames.All.ToDictionary(entry => entry, entry => For(entry) with { Needs = InstructionSets.ClaimedBy(entry) });
        return Of("a shared library", libraries, folder, course) with { IsPrebuilt = true };
    }

    public override string Declaration(string entry) =>
        $"double {EntryNames.FunctionName(entry)}(const char *a, const char *b, double lambda, double mu, double t, const double pi[4], char *aligned_a, char *aligned_b), with C linkage";

    public override InstructionSet Needs(string entry) => Libraries[entry].Needs;

    public override IReadOnlyList<EntrySearch> FindEntries()
    {
        var loaded = Code.FindEntries();
        return [.. EntryNames.All.Select(entry => loaded.FirstOrDefault(search => search.Entry == entry) switch
        {
            { Callable: false, Candidates: [] } => new(entry, false, [.. Misdeclared(entry)]),
            { } search => search,
            null => new EntrySearch(entry, Libraries[entry].Image?.Exports(EntryNames.FunctionName(entry)) == true, []),
        })];
    }

    private IEnumerable<string> Misdeclared(string entry)
    {
        var name = EntryNames.FunctionName(entry);
        foreach (var symbol in Libraries[entry].Image?.Functions ?? [])
        {
            if (symbol.StartsWith("_Z", StringComparison.Ordinal) && System.Text.RegularExpressions.Regex.IsMatch(symbol, $"^_Z(N\\d+\\w+?)?{name.Length}{name}E?PK?c"))
                yield return $"{name} with C++ linkage; declare it extern \"C\"";
            else if (EntryNames.IsNamedFor(entry, symbol))
                yield return symbol == name ? $"{name}, but it is static or hidden" : $"{symbol}, which is spelled differently";
        }
    }
}
