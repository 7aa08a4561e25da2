using Tkf91.Grader.Build.Binaries;
using Tkf91.Grader.Build.Binding;
using Tkf91.Grader.Build.Native;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Hosting;
using Tkf91.Grader.Processes;
using Tkf91.Runner;

namespace Tkf91.Grader.Build;

/// <summary>A shared library in which an entry may be.</summary>
/// <param name="Symbol">The exported name under which the entry in it is called.</param>
/// <param name="Needs">What the CPU must have to run that entry.</param>
internal sealed record NativeLibraryFile(string Path, string Symbol, InstructionSet Needs)
{
    /// <summary>Null if it is not an x86-64 ELF file.</summary>
    public MachineCode? Image { get; } = MachineCode.TryRead(File.ReadAllBytes(Path));
}

/// <summary>A submission whose entries are functions of shared libraries.</summary>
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

    public static NativeSubmission Of(
        string kind,
        IReadOnlyDictionary<string, NativeLibraryFile> libraries,
        ScratchFolder folder,
        Course course
    )
    {
        var crashWatch = libraries.Count > 0 ? CrashWatch.WriteTo(folder, course) : "";

        // Loading a library runs its constructors, so one that this CPU cannot run is not loaded even to be searched.
        string[] Arguments(string wanted)
        {
            List<string> arguments = [Roles.Native, wanted, crashWatch];
            foreach (var (entry, library) in libraries)
            {
                if ((entry == wanted || wanted == HostedCode.NoEntry) && library.Needs.IsOnThisCpu())
                    arguments.AddRange(entry, library.Path, library.Symbol);
            }

            return [.. arguments];
        }

        var crashes = libraries.ToDictionary(
            item => item.Key,
            item => new CrashPlaces(item.Value.Path, folder.Combine(SourceTree.Root), course)
        );
        return new(kind, new(Arguments, [folder.Path], course, crashes), libraries, folder.Path);
    }

    /// <param name="departures">The ways in which it differs from the contract.</param>
    public static EntrySearch Found(string entry, string declaration, List<string> departures) =>
        new(entry, Callable: true, [declaration])
        {
            Departures = departures.Count == 0 ? [] : [$"{declaration}, but {string.Join(", and ", departures)}"],
        };

    public override string Declaration(Contract contract, string entry) =>
        $"{CText.Declaration(contract, contract.FunctionName(entry))}, with C linkage";

    public override InstructionSet Needs(string entry) =>
        Libraries.GetValueOrDefault(entry)?.Needs ?? base.Needs(entry);

    public override IReadOnlyList<EntrySearch> FindEntries(bool keepsRunner = false)
    {
        // An entry's runner loads only its own library, and so would find no other entry.
        var hasOnlyScalar = Libraries.Keys.SequenceEqual([EntryNames.Scalar]);
        var loaded = Libraries.Count > 0 ? Code.FindEntries(keepsRunner && hasOnlyScalar) : [];
        EntrySearch Of(string entry) =>
            loaded.FirstOrDefault(search => search.Entry == entry) switch
            {
                { Callable: true } => Searches[entry] with { Callable = true },
                { Candidates: [_, ..] } unloadable => unloadable,
                { } => Searches[entry] with { Callable = false },
                null => Searches[entry],
            };

        return [.. EntryNames.All.Where(Searches.ContainsKey).Select(Of)];
    }
}
