using Tkf91.Runner;

namespace Tkf91.Grader.Build.Native;

/// <summary>A function in one unit that is meant as an entry.</summary>
/// <param name="Name">After its namespaces and classes.</param>
internal sealed record Definition(string Entry, Unit Unit, Compiled Compiled, IReadOnlyList<string> Name)
{
    /// <summary>Null if the object file does not offer it to others.</summary>
    public Symbol? Symbol { get; init; }

    /// <summary>Null if it was made in a way that only the compiler saw.</summary>
    public Declaration? Source { get; init; }

    /// <summary>Whether the unit or this function of it does not compile.</summary>
    public bool IsBroken { get; init; }

    public Contract Contract => Unit.Outline.Contract;

    /// <summary>The file in which it is written.</summary>
    public string Origin => Source?.File ?? Unit.Path;

    public bool HasOtherTypes => Source is not null && Signature.Differs(Source, Contract);

    public bool CanBeCalledAsItIs =>
        Symbol is { IsHidden: false, Linkage: not Linkage.Shared } && !IsMangled && !HasOtherTypes;

    /// <summary>0 for a definition that keeps the contract, and more the less plainly it is meant.</summary>
    public int Distance
    {
        get
        {
            // The name counts for more than all other departures together.
            var ofName = 4 * Contract.NameDistance(Name[^1], Entry);
            if (IsPrivate)
                return ofName + 2;

            return Departures.Any() ? ofName + 1 : ofName;
        }
    }

    /// <summary>In what it differs from the contract.</summary>
    public IEnumerable<string> Departures
    {
        get
        {
            if (Name[^1] != Contract.FunctionName(Entry))
                yield return "it is spelled differently";
            if (IsPrivate && Source?.IsInClass != true)
                yield return "it is static, inline or hidden";
            if (IsMangled && Name.Count > 1)
                yield return "it is in a namespace or a class";
            if (IsMangled)
                yield return "it has C++ linkage; declare it extern \"C\"";
            if (HasOtherTypes)
                yield return "its parameters or its result are of other types";
        }
    }

    private bool IsMangled => Symbol is not null ? MangledName.Of(Symbol.Name).Rest is not null : Name.Count > 1;

    private bool IsPrivate =>
        Symbol is null ? Source!.MayLeaveNoSymbol : Symbol.IsHidden || Symbol.Linkage == Linkage.Shared;

    /// <summary>What a unit has of an entry.</summary>
    public static IEnumerable<Definition> In(Unit unit, string entry, UnitCompiler compiler)
    {
        var written = unit.Outline.DefinitionsOf(entry).ToList();
        var survey = compiler.Survey(unit);
        Definition WithoutSymbol(Compiled compiled, Declaration source, bool isBroken) =>
            new(entry, unit, compiled, source.FullName) { Source = source, IsBroken = isBroken };

        if (survey.Object is null)
            return written.Select(source => WithoutSymbol(survey, source, isBroken: true));
        if (written.Count == 0 && !SymbolsOf(survey, entry).Any())
            return [];

        // A condition on the instruction set can hide the entry under its own.
        var own = compiler.For(unit, InstructionSets.ClaimedBy(entry));
        var compiled = SymbolsOf(own, entry).Any() || !SymbolsOf(survey, entry).Any() ? own : survey;
        var isHidden = !SymbolsOf(compiled, entry).Any() && !written.Exists(source => source.MayLeaveNoSymbol);
        if (isHidden && unit.Outline.MentionsAny("__AVX2__", "__FMA__"))
            compiled = compiler.For(unit, InstructionSet.Avx2);

        var exported = SymbolsOf(compiled, entry)
            .Select(symbol => Exported(entry, unit, compiled, symbol, written))
            .ToList();
        bool IsExported(Declaration source) => exported.Exists(other => other.Name.SequenceEqual(source.FullName));
        var withoutSymbol =
            from source in written
            let wasCut = compiled.CutOut.Contains(source.Name)
            where (source.MayLeaveNoSymbol || wasCut) && !IsExported(source)
            select WithoutSymbol(compiled, source, isBroken: wasCut);
        return [.. exported, .. withoutSymbol];
    }

    public override string ToString() => Source?.ToString() ?? string.Join("::", Name);

    private static IEnumerable<Symbol> SymbolsOf(Compiled compiled, string entry) =>
        compiled.Object!.Symbols.Where(symbol =>
            symbol.IsDefinedForOthers && MangledName.Of(symbol.Name).Means(compiled.Unit.Outline.Contract, entry)
        );

    private static Definition Exported(
        string entry,
        Unit unit,
        Compiled compiled,
        Symbol symbol,
        List<Declaration> written
    )
    {
        var name = MangledName.Of(symbol.Name).Parts;
        var source = written
            .Where(source => source.Name == name[^1])
            .Prefer(source => !Signature.Differs(source, unit.Outline.Contract))
            .Prefer(source => source.FullName.SequenceEqual(name))
            .FirstOrDefault();
        return new(entry, unit, compiled, source?.FullName ?? name) { Symbol = symbol, Source = source };
    }
}
