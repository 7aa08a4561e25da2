using Tkf91.Grader.Input;

namespace Tkf91.Grader.Build.Native;

/// <summary>Chooses the definition of an entry that counts, and builds it.</summary>
internal sealed class EntryBuilder(UnitList units, UnitCompiler compiler, Linker linker)
{
    /// <param name="searchAll">Compiles every source to look for it.</param>
    /// <exception cref="SubmissionException">It is unclear which of several versions is meant.</exception>
    public EntryBuild Build(string entry, bool searchAll)
    {
        List<Definition> In(IEnumerable<Unit> some) =>
            [.. some.SelectMany(unit => Definition.In(unit, entry, compiler))];
        bool Defines(Unit unit) => unit.Outline.DefinitionsOf(entry).Any();

        var found = In(WithoutIncluders([.. units.Sources.Where(Defines)], entry));
        if (found.Count == 0)
            found = In(units.Sources.Where(unit => searchAll || (unit.Outline.HintsAt(entry) && !unit.LooksLikeTest)));

        // A header serves by itself where no source that includes it compiles.
        bool IsServed(Unit header) => found.Exists(other => other.Origin == header.Path && !other.IsBroken);
        found.AddRange(In(units.Headers.Where(header => Defines(header) && !IsServed(header))));

        if (found.Count == 0 && Unfinished(entry) is { } failure)
            return new(entry) { Failure = failure };

        var handedIn = BuildBest(entry, found.FindAll(definition => !IsSavedAsText(definition)));
        if (handedIn.Built is not null || !found.Exists(IsSavedAsText))
            return handedIn;

        var fromText = BuildBest(entry, found.FindAll(IsSavedAsText));
        return fromText.Built is not null || handedIn.Failure is null ? fromText : handedIn;
    }

    /// <summary>
    /// Unmatched braces can hide a definition, but a file that is named for the entry and names it is its file.
    /// </summary>
    private SubmissionException? Unfinished(string entry) =>
        units
            .Sources.Where(unit => unit.IsMeantFor(entry) && unit.Outline.HintsAt(entry) && !unit.IsDriver)
            .Select(unit => compiler.Survey(unit).Failure)
            .FirstOrDefault(failure => failure is not null);

    private bool IsSavedAsText(Definition definition) => units.Tree[definition.Origin].WasSavedAsText;

    /// <summary>Leaves out the drivers that only include a source which compiles by itself.</summary>
    private IEnumerable<Unit> WithoutIncluders(List<Unit> defining, string entry) =>
        defining.Where(unit => !IsMereIncluder(unit, defining, entry));

    private bool IsMereIncluder(Unit unit, List<Unit> defining, string entry)
    {
        var origins = unit.Outline.DefinitionsOf(entry).Select(function => function.File).ToList();
        bool Serves(Unit other) =>
            origins.Contains(other.Path) && other.Standing <= unit.Standing && compiler.Survey(other).Failure is null;
        return unit.LooksLikeTest && !origins.Contains(unit.Path) && defining.Exists(Serves);
    }

    private EntryBuild BuildBest(string entry, List<Definition> found)
    {
        // What a build file says of a source holds too for the files that it includes.
        int StandingOf(Definition definition) =>
            found.Where(other => other.Origin == definition.Origin).Min(other => other.Unit.Standing);

        (bool IsOfTest, int Distance, bool IsWeak, int Standing) Rank(Definition definition) =>
            (
                units.LooksLikeTest(definition.Origin),
                definition.Distance,
                definition.Symbol?.Linkage == Linkage.Weak,
                StandingOf(definition)
            );

        var unfit = new List<Definition>();
        foreach (var tier in found.GroupBy(Rank).OrderBy(tier => tier.Key))
        {
            var versions = tier.GroupBy(definition => definition.Origin)
                .Select(same => BuildVersion(entry, [.. same]))
                .ToList();
            var built = versions.Select(version => version.Built).OfType<BuiltEntry>().ToList();
            if (built.Count > 0)
                return new(entry) { Built = OnlyOne(built) };
            if (versions.Find(version => version.Failure is not null) is { } failed)
                return failed;

            unfit.AddRange(versions.SelectMany(version => version.Unfit));
        }

        return new(entry)
        {
            Unfit = unfit.FindAll(definition => units.Contract.IsNamedFor(entry, definition.Name[^1])),
        };
    }

    private BuiltEntry OnlyOne(List<BuiltEntry> built)
    {
        var outermostFirst = built.OrderBy(version => SourcePath.Depth(version.Definition.Origin));
        var versions = outermostFirst.DistinctBy(TextOf).ToList();
        if (versions is [var only])
            return only;

        var function = units.Contract.FunctionName(versions[0].Definition.Entry);
        throw SubmissionException.Ambiguous(
            $"Several files define {function}",
            versions.Select(version => version.Definition.Origin)
        );
    }

    /// <summary>The same for copies, whatever their files are called.</summary>
    private string TextOf(BuiltEntry version)
    {
        var paths = version.Objects.SelectMany(item => item.Files);
        var texts = paths.Select(path => TextFile.Decode(units.Tree[path].Content));
        return string.Join('\n', texts.Distinct().Order(StringComparer.Ordinal));
    }

    /// <param name="ways">One text, as each unit that has or includes it compiles it.</param>
    private EntryBuild BuildVersion(string entry, List<Definition> ways)
    {
        // A source that includes another may set it up first, so it goes before that one, unless it is a driver.
        var ordered = ways.OrderBy(way => way.IsBroken)
            .ThenBy(way => way.Unit.Standing)
            .ThenBy(way => way.Unit.IsDriver && way.Unit.Path != way.Origin)
            .ThenByDescending(way => way.Unit.IsMeantFor(entry))
            .ThenByDescending(way => way.Unit.Outline.Files.Count(path => NativeBuild.IsSource(units.Tree[path])));

        SubmissionException? failure = null;
        foreach (var way in ordered)
        {
            try
            {
                if (Callable(way) is { } callable)
                    return new(entry) { Built = Link(callable) with { Definition = way } };
            }
            catch (SubmissionException error) when (error.Code == "build-failed")
            {
                failure ??= error;
            }
        }

        var unfit = ways.Where(way => way.Symbol is not null || way.HasOtherTypes);
        return new(entry) { Failure = failure, Unfit = [.. unfit.Take(1)] };
    }

    /// <summary>The definition itself, or an adapter that calls it. Null if its types allow no call.</summary>
    private Definition? Callable(Definition definition)
    {
        if (definition.IsBroken)
            throw definition.Compiled.Failure!;
        if (definition.CanBeCalledAsItIs)
            return definition;

        var adapted = Adapter
            .For(units.Contract, definition.Name, definition.Compiled.Recipe.IsCpp)
            .Select(adapter => compiler.Extended(definition.Compiled, adapter))
            .FirstOrDefault(attempt => attempt.Object is not null);
        if (adapted is null)
            return null;

        return definition with
        {
            Compiled = adapted,
            Symbol = adapted.Definition(Adapter.Symbol),
        };
    }

    private BuiltEntry Link(Definition definition)
    {
        BuiltEntry Linked(LinkPlan plan) =>
            new(definition, plan.Objects, linker.Link(plan, definition.Entry, definition.Symbol!.Name));

        var quick = new LinkPlan(definition, units.Sources, compiler, isThorough: false);
        try
        {
            return Linked(quick);
        }
        catch (SubmissionException) when (quick.Failure is null)
        {
            return Linked(new(definition, units.Sources, compiler, isThorough: true));
        }
    }
}
