using Tkf91.Grader.Build.Binaries;
using Tkf91.Grader.Build.Native;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Hosting;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Quality;
using Tkf91.Grader.Run;
using Tkf91.Runner;

namespace Tkf91.Grader.Build;

/// <param name="Symbol">The exported name under which the entry in it is called.</param>
/// <param name="Needs">What the CPU must have to run that entry.</param>
internal sealed record NativeLibraryFile(string Path, string Symbol, InstructionSet Needs)
{
    /// <summary>Null if it is not an x86-64 ELF file.</summary>
    public MachineCode? Image { get; } = MachineCode.TryRead(File.ReadAllBytes(Path));
}

/// <param name="Libraries">For each entry that there may be, the library in which to look for it.</param>
internal sealed record NativeSubmission(
    string Kind,
    HostedCode Code,
    IReadOnlyDictionary<string, NativeLibraryFile> Libraries,
    string Folder
) : BuiltSubmission(Kind, Code)
{
    public bool IsPrebuilt { get; init; }

    /// <summary>What is known of each entry before anything is loaded.</summary>
    public IReadOnlyDictionary<string, EntrySearch> Searches { get; init; } = new Dictionary<string, EntrySearch>();

    public static bool IsLibrary(SubmittedFile file) =>
        file.Extension is ".so" or ".dylib" || file.Name.Contains(".so.");

    /// <summary>
    /// Whether a file is a shared library with an entry that can be called, whatever its spelling and linkage.
    /// </summary>
    public static bool ExportsEntry(SubmittedFile file) =>
        IsLibrary(file)
        && MachineCode.TryRead(file.Content) is { } image
        && EntryNames.All.Any(entry => Export(image, entry) is not null);

    public static NativeSubmission Of(
        string kind,
        IReadOnlyDictionary<string, NativeLibraryFile> libraries,
        ScratchFolder folder,
        Course course
    )
    {
        var crashWatch = libraries.Count > 0 ? CrashWatch.WriteTo(folder, course) : "";

        // Loading a library runs its constructors, so one that this CPU cannot run is not loaded even to be searched.
        string[] Arguments(string wanted) =>
            [
                Roles.Native,
                wanted,
                crashWatch,
                .. from item in libraries
                where (item.Key == wanted || wanted == HostedCode.NoEntry) && item.Value.Needs.IsOnThisCpu()
                from word in (string[])[item.Key, item.Value.Path, item.Value.Symbol]
                select word,
            ];

        var crashes = libraries.ToDictionary(
            item => item.Key,
            item => new CrashPlaces(item.Value.Path, folder.Combine(SourceTree.Root), course)
        );
        return new(kind, new(Arguments, [folder.Path], course, crashes), libraries, folder.Path);
    }

    public static NativeSubmission Prebuilt(IReadOnlyList<SubmittedFile> files, ScratchFolder folder, Course course)
    {
        var all = files
            .DistinctBy(file => SubmittedFile.Hash([file with { Path = "" }]))
            .Select(file => folder.Write($"lib/{file.Name}", file.Content))
            .Select(path => new NativeLibraryFile(path, "", InstructionSet.Baseline))
            .ToList();
        var libraries = EntryNames.All.ToDictionary(entry => entry, entry => LibraryOf(entry, all));
        return Of("a shared library", libraries, folder, course) with
        {
            IsPrebuilt = true,
            Searches = libraries.ToDictionary(item => item.Key, item => Search(item.Key, item.Value)),
        };
    }

    /// <param name="departures">The ways in which it differs from the contract.</param>
    public static EntrySearch Found(string entry, string declaration, List<string> departures) =>
        new(entry, true, [declaration])
        {
            Departures = departures.Count == 0 ? [] : [$"{declaration}, but {string.Join(", and ", departures)}"],
        };

    /// <summary>The exported name under which an entry is called.</summary>
    public string SymbolOf(string entry) =>
        Libraries.GetValueOrDefault(entry)?.Symbol ?? EntryNames.FunctionName(entry);

    public override string Declaration(string entry) =>
        $"double {EntryNames.FunctionName(entry)}(const char *a, const char *b, double lambda, double mu, double t, "
        + "const double pi[4], char *aligned_a, char *aligned_b), with C linkage";

    public override InstructionSet Needs(string entry) =>
        Libraries.GetValueOrDefault(entry)?.Needs ?? base.Needs(entry);

    public override IReadOnlyList<EntrySearch> FindEntries()
    {
        var loaded = Libraries.Count > 0 ? Code.FindEntries() : [];
        EntrySearch Of(string entry) =>
            loaded.FirstOrDefault(search => search.Entry == entry) switch
            {
                { Callable: true } => Searches[entry] with { Callable = true },
                { Candidates: [_, ..] } unloadable => unloadable,
                { } => Searches[entry] with { Callable = false },
                null => Searches[entry],
            };

        return [.. EntryNames.All.Select(Of)];
    }

    private static NativeLibraryFile LibraryOf(string entry, List<NativeLibraryFile> all)
    {
        var function = EntryNames.FunctionName(entry);
        var exporting = all.Select(library => library with { Symbol = Export(library.Image, entry) ?? "" })
            .Where(library => library.Symbol != "")
            .Prefer(library => library.Symbol == function);
        var names = exporting.ConvertAll(library => Path.GetFileName(library.Path));
        if (names.Count > 1)
            throw SubmissionException.Ambiguous($"Several libraries export {function}", names);

        return exporting.FirstOrDefault(all[0] with { Symbol = function }) with
        {
            Needs = InstructionSets.ClaimedBy(entry),
        };
    }

    private static string? Export(MachineCode? image, string entry)
    {
        // The symbol of a method looks like that of a function in a namespace, but a class has a constructor or a
        // table.
        bool IsInClass(MangledName name) =>
            name.Parts.Count > 1
            && image!
                .Functions.Select(MangledName.Of)
                .Any(other => !other.IsPlain && other.Parts.SequenceEqual(name.Parts.SkipLast(1)));

        var callable =
            from symbol in image?.Functions ?? []
            let name = MangledName.Of(symbol)
            where
                name.Means(entry)
                && image!.Exports(symbol)
                && (name.Rest is null || (name.HasContractParameters && !IsInClass(name)))
            orderby EntryName.Distance(name.Parts[^1], entry), symbol.Length
            select symbol;
        return callable.FirstOrDefault();
    }

    private static EntrySearch Search(string entry, NativeLibraryFile library)
    {
        if (library.Image?.Exports(library.Symbol) != true)
            return new(entry, false, [.. Uncallable(entry, library.Image)]);

        var name = MangledName.Of(library.Symbol);
        List<string> departures = [];
        if (name.Parts[^1] != EntryNames.FunctionName(entry))
            departures.Add("it is spelled differently");
        if (name.Rest is not null)
            departures.Add("it has C++ linkage; declare it extern \"C\"");
        return Found(entry, string.Join("::", name.Parts), departures);
    }

    private static IEnumerable<string> Uncallable(string entry, MachineCode? image) =>
        from symbol in image?.Functions ?? []
        let name = MangledName.Of(symbol)
        where name.Means(entry) && EntryNames.IsNamedFor(entry, name.Parts[^1])
        let reason = image!.Exports(symbol) ? "it is a method, or has other parameters" : "it is static or hidden"
        select $"{string.Join("::", name.Parts)}, but {reason}";
}
