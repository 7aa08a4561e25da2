using Tkf91.Grader.Build.Binaries;
using Tkf91.Grader.Build.Native;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Runner;

namespace Tkf91.Grader.Build;

/// <summary>Finds the entries in shared libraries that were built elsewhere.</summary>
internal sealed class PrebuiltLibraries(Contract contract)
{
    public static bool IsLibrary(SubmittedFile file) =>
        file.Extension is ".so" or ".dylib" || file.Name.Contains(".so.");

    /// <summary>Whether it is a library with an entry that can be called, whatever its spelling and linkage.</summary>
    public bool ExportsEntry(SubmittedFile file) =>
        contract.FitsC()
        && IsLibrary(file)
        && MachineCode.TryRead(file.Content) is { } image
        && contract.Entries().Any(entry => Export(image, entry) is not null);

    public NativeSubmission ToSubmission(IReadOnlyList<SubmittedFile> files, ScratchFolder folder, Course course)
    {
        var all = files
            .DistinctBy(file => SubmittedFile.Hash([file with { Path = "" }]))
            .Select(file => folder.Write($"lib/{file.Name}", file.Content))
            .Select(path => new NativeLibraryFile(path, "", InstructionSet.Baseline))
            .ToList();
        var libraries = contract.Entries().ToDictionary(entry => entry, entry => LibraryOf(entry, all));
        return NativeSubmission.Of("a shared library", libraries, folder, course) with
        {
            IsPrebuilt = true,
            Searches = libraries.ToDictionary(item => item.Key, item => Search(item.Key, item.Value)),
        };
    }

    // The symbol of a method looks like that of a function in a namespace, but a class has a constructor or a table.
    private static bool IsInClass(MangledName name, MachineCode image) =>
        name.Parts.Count > 1
        && image
            .Functions.Select(MangledName.Of)
            .Any(other => !other.IsPlain && other.Parts.SequenceEqual(name.Parts.SkipLast(1)));

    private NativeLibraryFile LibraryOf(string entry, List<NativeLibraryFile> all)
    {
        var function = contract.FunctionName(entry);
        var exporting = all.Select(library => library with { Symbol = Export(library.Image, entry) ?? "" })
            .Where(library => library.Symbol != "")
            .Prefer(library => library.Symbol == function);
        if (exporting.Count > 1)
        {
            var names = exporting.Select(library => Path.GetFileName(library.Path));
            throw SubmissionException.Ambiguous($"Several libraries export {function}", names);
        }

        var chosen = exporting.FirstOrDefault(all[0] with { Symbol = function });
        return chosen with { Needs = InstructionSets.ClaimedBy(entry) };
    }

    private string? Export(MachineCode? image, string entry)
    {
        if (image is null)
            return null;

        var callable =
            from symbol in image.Functions
            let name = MangledName.Of(symbol)
            where name.Means(contract, entry) && image.Exports(symbol)
            where name.Rest is null || (name.HasParametersOf(contract) && !IsInClass(name, image))
            orderby contract.NameDistance(name.Parts[^1], entry), symbol.Length
            select symbol;
        return callable.FirstOrDefault();
    }

    private EntrySearch Search(string entry, NativeLibraryFile library)
    {
        if (library.Image?.Exports(library.Symbol) != true)
            return new(entry, Callable: false, [.. Uncallable(entry, library.Image)]);

        var name = MangledName.Of(library.Symbol);
        List<string> departures = [];
        if (name.Parts[^1] != contract.FunctionName(entry))
            departures.Add("it is spelled differently");
        if (name.Rest is not null)
            departures.Add("it has C++ linkage; declare it extern \"C\"");

        return NativeSubmission.Found(entry, string.Join("::", name.Parts), departures);
    }

    private IEnumerable<string> Uncallable(string entry, MachineCode? image) =>
        from symbol in image?.Functions ?? []
        let name = MangledName.Of(symbol)
        where name.Means(contract, entry) && contract.IsNamedFor(entry, name.Parts[^1])
        let reason = image!.Exports(symbol) ? "it is a method, or has other parameters" : "it is static or hidden"
        select $"{string.Join("::", name.Parts)}, but {reason}";
}
