using System.Text.RegularExpressions;
using Iced.Intel;
using Tkf91.Grader.Build;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Suites;
using Tkf91.Grader.Timing;
using Tkf91.Runner;

namespace Tkf91.Grader.Quality;

/// <summary>Looks for packed arithmetic in an entry. Moves do not count, since compilers use vectors to copy and clear.</summary>
internal static partial class Vectorization
{
    // The recurrence needs an addition and a maximum, and converting one integer to a double can take one instruction.
    private const int FewestPacked = 2;
    private const string JitFile = "jit.txt";

    public static (VectorEvidence Evidence, Finding? Finding) Examine(BuiltSubmission built, string entry, Course course)
    {
        var bits = entry == EntryNames.Avx ? 256 : 128;
        var (source, found, whyNot) = built is NativeSubmission native ? InMachineCode(native, entry, bits) : InJitOutput(built, entry, course);
        if (found is null)
            return (new(VectorStatus.NotChecked, bits, source, []), Finding.Note("not-checked", $"Vectorization was not checked: {whyNot}.") with { Entry = entry });

        var (own, wider, narrower) = (found.Count(item => item.Bits == bits), found.Count(item => item.Bits > bits), found.Count(item => item.Bits < bits));
        var evidence = new VectorEvidence(
            VectorStatus.Vectorized, bits, source,
            [.. found.CountBy(item => item).OrderByDescending(item => item.Key.Bits).ThenBy(item => item.Key.Name, StringComparer.Ordinal).Select(item => new PackedCount(item.Key.Name, item.Key.Bits, item.Value))]);
        (VectorEvidence, Finding) Faulty(VectorStatus status, string code, string message) => (
            evidence with { Status = status },
            new(code, entry, message) { Severity = Severity.Warning, Detail = $"Packed arithmetic in its {source}: {evidence.Summary()}" });

        // Code that picks its kernel at run time shows both widths about equally.
        return wider >= FewestPacked && wider > 2 * own
                ? Faulty(VectorStatus.TooWide, "wrong-instruction-set", $"The entry computes in vectors wider than the {bits} bits of {entry.ToUpperInvariant()}.")
            : own < FewestPacked
                ? Faulty(VectorStatus.NotVectorized, "not-vectorized", $"The entry reaches no {bits}-bit arithmetic of its own{(narrower > 0 ? ", only narrower" : "")}.")
            : (evidence, null);
    }

    private static (string Source, List<Packed>? Found, string? WhyNot) InMachineCode(NativeSubmission native, string entry, int bits)
    {
        const string Source = "machine code";
        var image = native.Libraries[entry].Image;
        if (image?.Reach(EntryNames.FunctionName(entry)) is not { } reach)
            return (Source, null, "the library is not an x86-64 ELF file with section headers");

        // In a prebuilt library the compiler may have vectorized the scalar entry, and calling that is not the student's vector code.
        var scalarName = EntryNames.FunctionName(EntryNames.Scalar);
        var borrowed = native.IsPrebuilt && image.AddressOf(scalarName) is { } scalar && reach.Instructions.ContainsKey(scalar) ? image.Reach(scalarName)!.Instructions : null;
        var found = PackedAmong(reach.Instructions.Values.Where(instruction => borrowed?.ContainsKey(instruction.IP) != true));
        return !reach.IsComplete && borrowed is null && found.Count(item => item.Bits >= bits) < FewestPacked && PackedAmong(image.ReachThroughData().Instructions.Values).Exists(item => item.Bits == bits)
            ? (Source, null, "the entry calls through a pointer that is set at run time")
            : (Source, found, null);
    }

    private static List<Packed> PackedAmong(IEnumerable<Instruction> instructions) =>
    [
        .. from instruction in instructions
           where instruction.Op0Register.IsVectorRegister()
           let name = instruction.Mnemonic.ToString().ToLowerInvariant()
           where Arithmetic().IsMatch(name)
           select new Packed(name, 8 * instruction.Op0Register.GetSize()),
    ];

    // The JIT compiles a method when it is first called, so its listing holds just what the entry really runs.
    private static (string Source, List<Packed>? Found, string? WhyNot) InJitOutput(BuiltSubmission built, string entry, Course course)
    {
        const string Source = "JIT output";
        var faker = new SequenceFaker(SuiteRecipe.DefaultSeed);
        Problem[] problems = [.. Workload.All.Where(workload => workload.Length <= 1000).Select(workload => workload.Next(faker))];
        using var session = built.Code.Open(entry, variables: new() { ["DOTNET_JitDisasm"] = "*", ["DOTNET_JitStdOutFile"] = JitFile });
        session.Call(problems, course.Limits.For(problems.Sum(problem => problem.Cells)));
        if (session.FinishAndRead(JitFile) is not { } listing)
            return (Source, null, "the JIT wrote no listing");

        var methods = listing.Split("; Assembly listing for method ").Where(method => !FrameworkMethod().IsMatch(method));
        return (Source, [.. from method in methods
                            from Match line in JitInstruction().Matches(method)
                            where Arithmetic().IsMatch(line.Groups["name"].Value)
                            select new Packed(line.Groups["name"].Value, line.Groups["width"].Value switch { "x" => 128, "y" => 256, _ => 512 })], null);
    }

    [GeneratedRegex(@"^v?((h?add|h?sub|addsub|mul|max|min|fn?m(add|sub)\d+)p[sd]|p(add|sub|mul|max|min)\w+)$")]
    private static partial Regex Arithmetic();

    [GeneratedRegex(@"^ +(?<name>\w+) +(?<width>[xyz])mm\d", RegexOptions.Multiline)]
    private static partial Regex JitInstruction();

    [GeneratedRegex(@"\A(System\.|Tkf91\.Runner\.)")]
    private static partial Regex FrameworkMethod();

    private sealed record Packed(string Name, int Bits);
}
