namespace Tkf91.Grader.Build.Native;

/// <summary>
/// The object files that one entry needs: the one that defines it, and then those that define what is used.
/// </summary>
internal sealed class LinkPlan
{
    private readonly Definition root;
    private readonly IReadOnlyList<Unit> units;
    private readonly UnitCompiler compiler;
    private readonly bool isThorough;
    private readonly SymbolSearch search;
    private readonly Dictionary<Compiled, HashSet<int>> reached = [];
    private readonly Queue<(Compiled User, Symbol Symbol)> wanted = [];
    private readonly HashSet<string> settled = [];

    /// <param name="isThorough">
    /// Compiles every unit to look for a symbol, not only those that seem to define it.
    /// </param>
    public LinkPlan(Definition root, IReadOnlyList<Unit> units, UnitCompiler compiler, bool isThorough)
    {
        this.root = root;
        this.units = units;
        this.compiler = compiler;
        this.isThorough = isThorough;
        search = new(root, units, compiler, isThorough);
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
    public SubmissionException? LikelyFailure => search.LikelyFailure;

    private InstructionSet Set => InstructionSets.ClaimedBy(root.Entry);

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
            sections = [];
            reached[owner] = sections;
            Objects.Add(owner);
            starts = starts.Concat(file.Initializers);
        }

        var added = file.Closure(starts).FindAll(section => !sections.Contains(section));
        sections.UnionWith(added);
        foreach (var symbol in file.UsedBy(added))
            wanted.Enqueue((owner, symbol));

        // The type in a catch clause is named only by tables that the linker itself keeps.
        if (isThorough && added.Count > 0)
        {
            foreach (var type in file.Symbols.Where(symbol => symbol.Name.StartsWith("_ZTI", StringComparison.Ordinal)))
                wanted.Enqueue((owner, type));
        }
    }

    /// <summary>Finds an owner for each symbol that is wanted, and for those that the owners want in turn.</summary>
    private void Complete()
    {
        while (wanted.TryDequeue(out var next))
        {
            var (user, symbol) = next;
            if (user.CutFailures.TryGetValue(symbol.Name, out var failure))
            {
                Failure ??= failure;
                continue;
            }

            var isOpen = symbol.Linkage is Linkage.Undefined or Linkage.Weak;
            if (!isOpen || !settled.Add(symbol.Name))
                continue;

            if (search.Provider(symbol.Name, user, Objects) is { } owner)
                Use(owner, symbol.Name);
        }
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
            var isLinked = Objects.Exists(other => other.Unit.Path == unit.Path);
            if (isLinked || !HasSharedVariable() || !Registers(compiler.Survey(unit)))
                continue;

            Reach(compiler.For(unit, Set), starts: []);
            Complete();
        }
    }

    private bool HasSharedVariable() => Objects.Exists(OffersUsedVariable);

    private bool OffersUsedVariable(Compiled owner)
    {
        var offered = owner.Object!.Symbols.Where(symbol => symbol.IsDefinedForOthers && symbol != root.Symbol);
        return offered.Any(symbol => LeadsToUsedVariable(owner, symbol));
    }

    private bool Registers(Compiled candidate)
    {
        if (candidate.Object is not { } file)
            return false;

        var used = file.UsedBy(file.Closure(file.Initializers)).ToList();
        var isCopy = file.Symbols.Any(symbol =>
            symbol is { Linkage: Linkage.Strong, Name: not "main" }
            && Objects.Exists(other => other.DefinesStrongly(symbol.Name))
        );
        var isBroken = used.Exists(symbol => candidate.CutFailures.ContainsKey(symbol.Name));
        var runsEntry = used.Exists(symbol => MangledName.Of(symbol.Name).Means(root.Contract, root.Entry));
        return !isCopy && !isBroken && !runsEntry && used.Exists(symbol => LeadsToUsedVariable(symbol.Name));
    }

    private bool LeadsToUsedVariable(string name) =>
        Objects.Exists(owner => owner.Definition(name) is { } defined && LeadsToUsedVariable(owner, defined));

    private bool LeadsToUsedVariable(Compiled owner, Symbol symbol)
    {
        // A C variable without a value has no section.
        if (symbol.Section == 0)
            return settled.Contains(symbol.Name);

        var file = owner.Object!;
        var sections = file.Closure([symbol.Section]);
        return sections.Exists(section => file.IsVariable(section) && reached[owner].Contains(section));
    }
}
