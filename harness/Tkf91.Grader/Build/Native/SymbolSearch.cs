namespace Tkf91.Grader.Build.Native;

/// <summary>Finds the object file that is to supply a symbol to an entry, and compiles units to do so.</summary>
/// <param name="root">The entry.</param>
/// <param name="isThorough">Looks in every unit, not only in those that seem to define the symbol.</param>
internal sealed class SymbolSearch(Definition root, IReadOnlyList<Unit> units, UnitCompiler compiler, bool isThorough)
{
    // A test that counts allocations replaces these. The entry does not need that.
    private static readonly string[] Allocators =
    [
        "malloc",
        "calloc",
        "realloc",
        "free",
        "aligned_alloc",
        "posix_memalign",
    ];

    // How the mangled names of operator new and operator delete start, for one object and for an array.
    private static readonly string[] CppAllocators = ["_Znw", "_Zna", "_Zdl", "_Zda"];

    /// <summary>The errors of a unit that seems to define what no object does.</summary>
    public SubmissionException? LikelyFailure { get; private set; }

    private InstructionSet Set => InstructionSets.ClaimedBy(root.Entry);

    /// <summary>Null if nothing in the submission defines it, which leaves it to the system's libraries.</summary>
    /// <param name="linked">The objects that the entry is already known to need.</param>
    /// <exception cref="SubmissionException">Several files define it differently.</exception>
    public Compiled? Provider(string name, Compiled user, List<Compiled> linked)
    {
        var present = linked.FindAll(other => other.Definition(name) is not null);
        var strong = present.FindAll(other => other.DefinesStrongly(name));
        if (strong.Exists(other => !other.Unit.IsDriver || other == root.Compiled))
            return strong.Prefer(other => !other.Unit.IsDriver)[0];

        var parts = MangledName.Of(name).Parts;
        var candidates = units.Where(unit => isThorough || (parts.Count > 0 && unit.Outline.MayDefine(parts[^1])));
        var mayUseDrivers = present.Count == 0 && !IsAllocator(name);
        var allowed = candidates.Where(unit => mayUseDrivers || !unit.IsDriver);
        return Best(allowed, user, name, mustBeStrong: present.Count > 0) ?? strong.Concat(present).FirstOrDefault();
    }

    private static bool IsAllocator(string name) =>
        Allocators.Contains(name) || CppAllocators.Any(start => name.StartsWith(start, StringComparison.Ordinal));

    // Each program may have its own usage() or die(message) for the code to call. They hand nothing back.
    private static bool IsHookOfProgram(Outline outline, string symbol) =>
        outline.HasMain
        && MangledName.Of(symbol).Parts is [.., var name]
        && outline.Functions.Any(function => function.Name == name && Signature.HandsNothingBack(function));

    private (bool WasSavedAsText, bool IsApart, bool IsDriver, int Standing) Rank(Unit unit) =>
        (unit.File.WasSavedAsText, !unit.SharesTargetWith(root.Unit), unit.IsDriver, unit.Standing);

    // The tiers are compiled one after another, so a file is not compiled while a better one serves.
    private Compiled? Best(IEnumerable<Unit> candidates, Compiled user, string name, bool mustBeStrong)
    {
        Compiled? weak = null;
        foreach (var tier in candidates.GroupBy(Rank).OrderBy(tier => tier.Key))
        {
            var defining = tier.Select(unit => Defining(unit, name)).OfType<Compiled>().ToList();
            var strong = defining.FindAll(other => other.DefinesStrongly(name));
            if (strong.Count > 0)
                return Choose(strong, user, name);
            if (defining.Count > 0 && !mustBeStrong)
                weak ??= defining.MinBy(other => SourcePath.Distance(user.Unit.Path, other.Unit.Path));
        }

        return weak;
    }

    /// <summary>The unit, compiled so that it defines the symbol. Null if it does not.</summary>
    private Compiled? Defining(Unit unit, string name)
    {
        var survey = compiler.Survey(unit);
        var seemsToDefine = MangledName.Of(name).Parts is [.., var plain] && unit.Outline.MayDefine(plain);
        var mayBeHiddenByWiderSet = seemsToDefine && survey.Set > Set;
        if (survey.Definition(name) is null && !mayBeHiddenByWiderSet)
        {
            if (seemsToDefine)
                LikelyFailure ??= survey.Failure;

            return null;
        }

        var own = compiler.For(unit, Set);
        if (survey.Object is null)
            LikelyFailure ??= survey.Failure;

        return Array.Find([own, survey], compiled => compiled.Definition(name) is not null);
    }

    private Compiled Choose(List<Compiled> rivals, Compiled user, string name)
    {
        static string Stem(string path) => Path.GetFileNameWithoutExtension(path).ToLowerInvariant();
        bool IncludesRival(Compiled one) =>
            rivals.Exists(other => other.Unit.Path != one.Unit.Path && one.Files.Contains(other.Unit.Path));
        bool DefinesEntry(Compiled one) => one.Unit.Outline.DefinitionsOf(root.Entry).Any();
        bool IsNamedLikeUsersHeader(Compiled one) =>
            user.Files.Skip(1).Any(header => Stem(header) == Stem(one.Unit.Path));

        var best = rivals
            .Prefer(rival => !DefinesEntry(rival))
            .Prefer(rival => rival.CutOut.Count == 0)
            .Prefer(rival => !IncludesRival(rival))
            .Least(rival => SourcePath.Distance(user.Unit.Path, rival.Unit.Path))
            .Prefer(IsNamedLikeUsersHeader)
            .Prefer(rival => rival.Unit.IsMeantFor(root.Entry))
            .DistinctBy(rival => rival.Unit.Path)
            .ToList();
        var differ = best.DistinctBy(rival => rival.Object!.Fingerprint(name)).Count() > 1;
        if (differ && !best.TrueForAll(rival => IsHookOfProgram(rival.Unit.Outline, name)))
        {
            var plain = string.Join("::", MangledName.Of(name).Parts.DefaultIfEmpty(name));
            var paths = best.Select(rival => rival.Unit.Path);
            throw SubmissionException.Ambiguous($"Several files define {plain} differently", paths);
        }

        return best[0];
    }
}
