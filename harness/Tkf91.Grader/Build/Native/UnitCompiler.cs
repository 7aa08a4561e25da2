using System.Runtime.InteropServices;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Build.Native;

/// <summary>Finds a way to compile a unit when it is first asked for, and compiles nothing twice.</summary>
internal sealed class UnitCompiler(IReadOnlyList<CToolchain> compilers, SourceTree tree, CompilerRun run, Course course)
{
    private const int MostCuts = 8;

    private static readonly bool IsX64 = RuntimeInformation.ProcessArchitecture == Architecture.X64;

    private readonly Dictionary<Unit, Compiled> surveys = [];
    private readonly Dictionary<(Unit Unit, InstructionSet Wanted), Compiled> forSets = [];
    private readonly WorkClock clock = new();

    // Each compiler has its own limit. This one keeps hundreds of broken files from each getting every attempt.
    private bool HasTimeToRetry => clock.Elapsed < 2 * course.Limits.Build;

    /// <summary>
    /// The unit under an instruction set that shows all of its code. Its messages are those that count.
    /// </summary>
    public Compiled Survey(Unit unit)
    {
        if (!surveys.TryGetValue(unit, out var survey))
        {
            survey = FindWay(unit);
            surveys[unit] = survey;
        }

        return survey;
    }

    /// <summary>The unit for the least instruction set, from the wanted one up, under which it compiles.</summary>
    public Compiled For(Unit unit, InstructionSet wanted)
    {
        var survey = Survey(unit);
        if (survey.Object is null || !IsX64 || survey.Set == wanted)
            return survey;

        if (!forSets.TryGetValue((unit, wanted), out var compiled))
        {
            compiled = Recompiled(survey, wanted);
            compiled ??= wanted < survey.Set ? For(unit, wanted + 1) : survey;
            forSets[(unit, wanted)] = compiled;
        }

        return compiled;
    }

    /// <summary>The unit with more text after it, compiled in the way that has worked for it.</summary>
    public Compiled Extended(Compiled compiled, string addition)
    {
        var path = compiled.Unit.Path;
        var texts = compiled.Unit.Texts.ToDictionary();
        var text = texts.GetValueOrDefault(path) ?? tree.TextOf(path);
        texts[path] = $"{text}\n\n#if __INCLUDE_LEVEL__ == 0\n{addition}#endif\n";
        var result = Widening(compiled.Unit with { Texts = texts }, compiled.Recipe, compiled.Set);
        if (result.Object is null)
            return result;

        return WithInlines(result) with
        {
            Failure = compiled.Failure,
            CutOut = compiled.CutOut,
            CutFailures = compiled.CutFailures,
            IsFallback = compiled.IsFallback,
        };
    }

    private static InstructionSet LikelySet(Unit unit)
    {
        var outline = unit.Outline;
        if (!IsX64)
            return InstructionSet.Baseline;
        if (unit.Options.HasAvx2 && outline.MentionsAny("__AVX2__", "__FMA__"))
            return InstructionSet.Avx2;
        if (outline.MentionsAny("__AVX", "__SSE4", "__SSSE3", "_mm256", "__m256", "_mm512", "__m512"))
            return InstructionSet.Avx;
        return outline.MentionsAny("__SSE", "_mm_") ? InstructionSet.Sse3 : InstructionSet.Baseline;
    }

    // In C an unknown function is only a warning, until the linker misses it.
    private static bool IsUsable(Compiled attempt)
    {
        bool LacksStandIn(string name) =>
            Portability.Supplies(name, attempt.Unit.Outline) && attempt.Log.Contains($"function '{name}'");
        return attempt.Object is { } made && (attempt.Recipe.IsPortable || !made.Needs(LacksStandIn));
    }

    /// <summary>Null if it does not compile for that instruction set.</summary>
    private Compiled? Recompiled(Compiled survey, InstructionSet set)
    {
        // A survey goes beyond AVX only if the code or its build file demands that.
        if (survey.Set == InstructionSet.Avx2 && set == InstructionSet.Avx)
            return null;

        var attempt = run.Compile(survey.Unit, survey.Recipe, set);
        if (attempt.Object is null)
            return null;

        return survey with
        {
            Set = set,
            Object = attempt.Object,
            ObjectPath = attempt.ObjectPath,
        };
    }

    private Compiled FindWay(Unit unit)
    {
        var first = Widening(unit, Recipe.First(unit, compilers[0]), LikelySet(unit));
        if (IsUsable(first))
            return WithInlines(first);
        if (!IsX64 && first.Log.Contains("intrin.h"))
            throw new HarnessException("x86 intrinsics cannot be compiled for this CPU; grade them on x86-64.");

        List<Compiled> attempts = [first];
        var hasBrokenLimit = first is { Object: null, Log: "" };
        foreach (var recipe in Recipe.Fallbacks(unit, compilers).Distinct().Where(recipe => recipe != first.Recipe))
        {
            if (hasBrokenLimit || !HasTimeToRetry || attempts[^1].NeedsWiderSet)
                break;

            if (attempts.Exists(earlier => earlier.LacksHeader && earlier.Recipe.FindsSameHeaders(recipe)))
                continue;

            attempts.Add(Widening(unit, recipe, LikelySet(unit)));
            if (IsUsable(attempts[^1]))
                return WithInlines(attempts[^1]) with { IsFallback = true };
        }

        var nearest = Nearest(attempts);
        return nearest.Object is not null ? nearest : Salvaged(nearest) ?? nearest;
    }

    /// <summary>The failed attempt whose errors are most likely the student's own.</summary>
    private static Compiled Nearest(List<Compiled> attempts) =>
        attempts
            .Where(attempt => attempt.Recipe.IsCpp == attempts[0].Recipe.IsCpp)
            .Where(attempt => attempt.Recipe.Options == attempts[0].Recipe.Options)
            .Prefer(attempt => !attempt.LacksHeader)
            .Prefer(attempt => attempt.Object is not null || attempt.Errors.Any())
            .Prefer(attempt => attempt.Recipe.Compiler == attempts[0].Recipe.Compiler)
            .Least(attempt => attempt.Errors.DistinctBy(error => (error.File, error.Line)).Count())
            .MinBy(attempt => attempt.Errors.Count())!;

    /// <summary>Compiles a unit, and goes up the instruction sets while its errors call for a wider one.</summary>
    private Compiled Widening(Unit unit, Recipe recipe, InstructionSet set)
    {
        var attempt = run.Compile(unit, recipe, set);
        var testsForWider = unit.Outline.MentionsAny("__AVX2__", "__FMA__") && unit.Outline.Mentions("error");
        var mayHelp = attempt.NeedsWiderSet || (attempt.Object is null && testsForWider);
        return IsX64 && mayHelp && set < InstructionSet.Avx2 ? Widening(unit, recipe, set + 1) : attempt;
    }

    /// <summary>Compiles C again if it calls an inline function of its own that was given no symbol.</summary>
    private Compiled WithInlines(Compiled compiled)
    {
        bool IsInline(string name) =>
            compiled.Unit.Outline.Functions.Any(function => function.Name == name && function.MayLeaveNoSymbol);
        if (compiled.Recipe.IsCpp || !compiled.Object!.Needs(IsInline))
            return compiled;

        var again = run.Compile(compiled.Unit, compiled.Recipe with { KeepsInlines = true }, compiled.Set);
        return again.Object is null ? compiled : again;
    }

    /// <summary>The unit without the functions that do not compile, or null if its errors lie elsewhere.</summary>
    private Compiled? Salvaged(Compiled failed)
    {
        var salvage = new Salvage(failed.Unit, tree);
        var attempt = failed;
        for (var round = 0; round < MostCuts && attempt.Object is null && HasTimeToRetry; round++)
        {
            if (!salvage.Cut(attempt.Errors))
                return null;

            var recipe = attempt.Recipe;
            if (attempt.LacksHeader)
                recipe = recipe with { IsPortable = true, NeedsPrototypes = true };
            attempt = Widening(failed.Unit with { Texts = salvage.Texts }, recipe, LikelySet(failed.Unit));
        }

        if (attempt.Object is null)
            return null;

        return attempt with
        {
            Failure = failed.Failure,
            CutOut = salvage.CutOut,
            CutFailures = salvage.Failures,
        };
    }
}
