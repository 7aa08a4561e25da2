using System.Text;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Build.Native;

/// <summary>Links the objects of one entry into a library that exports only that entry.</summary>
internal sealed class Linker(ScratchFolder folder, CompilerRun run, Course course)
{
    // What no entry reaches is dropped, so a main may be there twice and may call what is missing.
    private const string LinuxFlags = "-Wl,--no-undefined,--gc-sections,--allow-multiple-definition,-Bsymbolic";

    private int count;

    /// <exception cref="SubmissionException">It does not link.</exception>
    public NativeLibraryFile Link(LinkPlan plan, string entry, string symbol)
    {
        if (plan.Failure is not null)
            throw plan.Failure;

        var name = NextName($"lib{entry}");
        folder.Write($"{name}.map", Encoding.UTF8.GetBytes($"{{ global: {symbol}; local: *; }};"));

        // Of an inline function that several files share, the linker keeps the first copy, so the narrowest go first.
        var objects = plan.Objects.OrderBy(item => item.Set).Select(item => WithoutClashes(item, plan)).ToList();
        var withOpenMp = plan.Objects.Find(item => item.Object!.Needs(IsOfOpenMp));
        var tools = (withOpenMp ?? plan.Objects[0]).Recipe.Compiler;
        var driver = tools.Driver(plan.Objects.Exists(item => item.Recipe.IsCpp));
        List<string> command = [driver, "-shared", "-pthread", "-o", $"{name}.so", .. objects, "-lm"];
        if (withOpenMp is not null)
            command.Add("-fopenmp");
        if (OperatingSystem.IsLinux())
            command.AddRange(LinuxFlags, $"-Wl,--version-script={name}.map");

        var (exitCode, log) = BuildStep.Run(new(command, folder.Path), course);
        if (exitCode != 0)
            throw plan.LikelyFailure ?? new("build-failed", "The code compiles but does not link.", run.Plain(log));

        var library = new NativeLibraryFile(folder.Combine($"{name}.so"), symbol, InstructionSets.ClaimedBy(entry));
        return library with { Needs = NeededBy(library, plan.Objects.Max(item => item.Set)) };
    }

    private static bool IsOfOpenMp(string symbol) =>
        symbol.TrimStart('_').Split('_')[0] is "omp" or "GOMP" or "kmpc" && symbol.Contains('_');

    // One file may force a wider set on the library without this entry ever running that file's code.
    private static InstructionSet NeededBy(NativeLibraryFile library, InstructionSet widest)
    {
        if (widest <= library.Needs)
            return library.Needs;

        var reached = library.Image?.Reach(library.Symbol)?.Needs ?? widest;
        return (InstructionSet)Math.Clamp((int)reached, (int)library.Needs, (int)widest);
    }

    private string NextName(string stem)
    {
        count++;
        return $"{stem}-{count}";
    }

    /// <summary>Where two files have different functions of one name, each keeps its own.</summary>
    private string WithoutClashes(Compiled compiled, LinkPlan plan)
    {
        var file = compiled.Object!;
        bool Clashes(Symbol symbol)
        {
            var owner = plan.Owners.GetValueOrDefault(symbol.Name)
                ?? plan.Objects.Find(other => other.DefinesStrongly(symbol.Name))!;
            return owner != compiled && owner.Object!.Fingerprint(symbol.Name) != file.Fingerprint(symbol.Name);
        }

        var clashing = file
            .Symbols.Where(symbol => symbol is { Linkage: Linkage.Strong, Name: not "main" } && Clashes(symbol))
            .ToList();
        if (clashing.Count == 0 || course.Sandbox.Find("objcopy") is not { } objcopy)
            return compiled.ObjectPath;

        var copy = $"{NextName("apart")}.o";
        List<string> command =
        [
            objcopy,
            .. clashing.Select(symbol => $"--localize-symbol={symbol.Name}"),
            compiled.ObjectPath,
            copy,
        ];
        var (exitCode, log) = BuildStep.Run(new(command, folder.Path), course);
        if (exitCode != 0)
            throw new HarnessException($"objcopy failed: {log}");

        return copy;
    }
}
