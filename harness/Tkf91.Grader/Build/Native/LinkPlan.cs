namespace Tkf91.Grader.Build.Native;

/// <summary>
/// The object files that one entry needs: the one that defines it, and then those that define what is used.
/// </summary>
internal sealed class LinkPlan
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

    private readonly Definition root;
    private readonly IReadOnlyList<Unit> units;
    private readonly UnitCompiler compiler;
    private readonly bool isThorough;
    private readonly Dictionary<Compiled, HashSet<int>> reached = [];
    private readonly Queue<(Compiled User, Symbol Symbol)> wanted = [];
    private readonly HashSet<string> settled = [];

    /// <param name="isThorough">
    /// Compiles every unit to look for a symbol, not only those that seem to define it.
    /// </param>
    public LinkPlan(Definition root, IReadOnlyList<Unit> units, UnitCompiler compiler, bool isThorough)
    {
        (this.root, this.units, this.compiler, this.isThorough) = (root, units, compiler, isThorough);
        Use(root.Compiled, root.Symbol!.Name);
        Complete();
        AddRegistrations();
    }

    public List<Compiled> Objects { get; } = [];

    /// <summary>The object whose definition of a symbol the others use.</summary>
    public Dictionary<string, Compiled> Owners { get; } = [];

    /// <summary>Why code that the entry uses does not compile.</summary>
    public SubmissionException? Failure { get; private set; }

    /// <summary>The errors of a unit that seems to define what no object does.</summary>
    public SubmissionException? LikelyFailure { get; private set; }

    private InstructionSet Set => InstructionSets.ClaimedBy(root.Entry);

    private static bool IsAllocator(string name) =>
        Allocators.Contains(name) || name is ['_', 'Z', 'n', 'w' or 'a', ..] or ['_', 'Z', 'd', 'l' or 'a', ..];

    // Each program may have its own usage() or die(message) for the code to call. They hand nothing back.
    private static bool IsHookOfProgram(Outline outline, string symbol) =>
        outline.HasMain
        && MangledName.Of(symbol).Parts is [.., var name]
        && outline.Functions.Any(function => function.Name == name && Signature.HandsNothingBack(function));

    private void Use(Compiled owner, string name)
    {
        Owners.TryAdd(name, owner);
        Reach(owner, [owner.Definition(name)!.Section]);
    }

    private void Reach(Compiled owner, IEnumerable<int> starts)
    {
        var file = owner.Object!;
        if (!reached.TryGetValue(owner, out var sections))
        {
            reached[owner] = sections = [];
            Objects.Add(owner);
            starts = starts.Concat(file.Initializers);
        }

        var added = file.Closure(starts).FindAll(sections.Add);
        foreach (var symbol in file.UsedBy(added))
            wanted.Enqueue((owner, symbol));

        // The type in a catch clause is named only by tables that the linker itself keeps.
        if (isThorough && added.Count > 0)
        {
            foreach (var type in file.Symbols.Where(symbol => symbol.Name.StartsWith("_ZTI", StringComparison.Ordinal)))
                wanted.Enqueue((owner, type));
        }
    }

    private void Complete()
    {
        while (wanted.TryDequeue(out var next))
        {
            var (user, symbol) = next;
            var isOpen = symbol.Linkage is Linkage.Undefined or Linkage.Weak;
            if (user.CutFailures.TryGetValue(symbol.Name, out var failure))
                Failure ??= failure;
            else if (isOpen && settled.Add(symbol.Name) && Provider(user, symbol) is { } owner)
                Use(owner, symbol.Name);
        }
    }

    private Compiled? Provider(Compiled user, Symbol symbol)
    {
        var name = symbol.Name;
        var present = Objects.FindAll(other => other.Definition(name) is not null);
        var strong = present.FindAll(other => other.Definition(name)!.Linkage == Linkage.Strong);
        if (strong.Exists(other => !other.Unit.IsDriver || other == root.Compiled))
            return strong.Prefer(other => !other.Unit.IsDriver)[0];

        var parts = MangledName.Of(name).Parts;
        var candidates = units.Where(unit => isThorough || (parts.Count > 0 && unit.Outline.MayDefine(parts[^1])));
        var mayUseDrivers = present.Count == 0 && !IsAllocator(name);
        var allowed = candidates.Where(unit => mayUseDrivers || !unit.IsDriver);
        return Best(allowed, user, name, mustBeStrong: present.Count > 0) ?? strong.Concat(present).FirstOrDefault();
    }

    // The tiers are compiled one after another, so a file is not compiled while a better one serves.
    private Compiled? Best(IEnumerable<Unit> candidates, Compiled user, string name, bool mustBeStrong)
    {
        var tiers = candidates
            .GroupBy(unit =>
                (unit.File.WasSavedAsText, IsApart: !unit.SharesTargetWith(root.Unit), unit.IsDriver, unit.Standing)
            )
            .OrderBy(tier => tier.Key);
        Compiled? weak = null;
        foreach (var tier in tiers)
        {
            var defining = tier.Select(unit => Defining(unit, name)).OfType<Compiled>().ToList();
            var strong = defining.FindAll(other => other.Definition(name)!.Linkage == Linkage.Strong);
            if (strong.Count > 0)
                return Choose(strong, user, name);
            if (defining.Count > 0 && !mustBeStrong)
                weak ??= defining.MinBy(other => SourcePath.Distance(user.Unit.Path, other.Unit.Path));
        }

        return weak;
    }

    private Compiled? Defining(Unit unit, string name)
    {
        var survey = compiler.Survey(unit);
        var seemsTo = MangledName.Of(name).Parts is [.., var plain] && unit.Outline.MayDefine(plain);
        if (survey.Definition(name) is null && !(seemsTo && survey.Set > Set))
        {
            LikelyFailure ??= seemsTo ? survey.Failure : null;
            return null;
        }

        var own = compiler.For(unit, Set);
        LikelyFailure ??= survey.Object is null ? survey.Failure : null;
        return Array.Find([own, survey], compiled => compiled.Definition(name) is not null);
    }

    private Compiled Choose(List<Compiled> rivals, Compiled user, string name)
    {
        static string Stem(string path) => Path.GetFileNameWithoutExtension(path).ToLowerInvariant();
        bool IncludesRival(Compiled one) =>
            rivals.Exists(other => other.Unit.Path != one.Unit.Path && one.Files.Contains(other.Unit.Path));
        bool DefinesEntry(Compiled one) => one.Unit.Outline.DefinitionsOf(root.Entry).Any();

        var best = rivals
            .Prefer(rival => !DefinesEntry(rival))
            .Prefer(rival => rival.CutOut.Count == 0)
            .Prefer(rival => !IncludesRival(rival))
            .Least(rival => SourcePath.Distance(user.Unit.Path, rival.Unit.Path))
            .Prefer(rival => user.Files.Skip(1).Any(header => Stem(header) == Stem(rival.Unit.Path)))
            .Prefer(rival => rival.Unit.IsMeantFor(root.Entry))
            .DistinctBy(rival => rival.Unit.Path)
            .ToList();
        var differ = best.DistinctBy(rival => rival.Object!.Fingerprint(name)).Count() > 1;
        if (differ && !best.TrueForAll(rival => IsHookOfProgram(rival.Unit.Outline, name)))
        {
            var plain = string.Join("::", MangledName.Of(name).Parts.DefaultIfEmpty(name));
            throw SubmissionException.Ambiguous(
                $"Several files define {plain} differently",
                best.Select(rival => rival.Unit.Path)
            );
        }

        return best[0];
    }

    /// <summary>Adds the units that nothing calls, but that on loading set a variable which the entry uses.</summary>
    private void AddRegistrations()
    {
        var candidates = units
            .Where(unit => !unit.LooksLikeTest && !unit.File.WasSavedAsText && (unit.IsListed || !root.Unit.IsListed))
            .Where(unit => unit.Outline.MayRunAtLoad(unit.IsCpp))
            .OrderBy(unit => SourcePath.Distance(root.Unit.Path, unit.Path));
        foreach (var unit in candidates)
        {
            if (
                !Objects.Exists(other => other.Unit.Path == unit.Path)
                && HasSharedVariable()
                && Registers(compiler.Survey(unit))
            )
            {
                Reach(compiler.For(unit, Set), []);
                Complete();
            }
        }
    }

    private bool HasSharedVariable() =>
        Objects.Exists(owner =>
            owner.Object!.Symbols.Any(symbol =>
                symbol.IsDefinedForOthers && symbol != root.Symbol && LeadsToUsedVariable(owner, symbol)
            )
        );

    private bool Registers(Compiled candidate)
    {
        if (candidate.Object is not { } file)
            return false;

        var used = file.UsedBy(file.Closure(file.Initializers)).ToList();
        var isCopy = file.Symbols.Any(symbol =>
            symbol is { Linkage: Linkage.Strong, Name: not "main" }
            && Objects.Exists(other => other.Definition(symbol.Name)?.Linkage == Linkage.Strong)
        );
        var isBroken = used.Exists(symbol => candidate.CutFailures.ContainsKey(symbol.Name));
        var runsEntry = used.Exists(symbol => MangledName.Of(symbol.Name).Means(root.Contract, root.Entry));
        return !isCopy
            && !isBroken
            && !runsEntry
            && used.Exists(symbol =>
                Objects.Exists(owner =>
                    owner.Definition(symbol.Name) is { } defined && LeadsToUsedVariable(owner, defined)
                )
            );
    }

    private bool LeadsToUsedVariable(Compiled owner, Symbol symbol) =>
        symbol.Section == 0
            ? settled.Contains(symbol.Name)
            : owner
                .Object!.Closure([symbol.Section])
                .Exists(section => owner.Object.IsVariable(section) && reached[owner].Contains(section));
}
