using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using System.Text;

namespace Tkf91.Grader.Records;

/// <summary>What is needed to reproduce a mark.</summary>
/// <param name="SuiteHash">
/// Of the open suite. That of a hidden one would let a student confirm a guess at its seed.
/// </param>
internal sealed record Provenance(
    string GraderVersion,
    string Runtime,
    string Cpu,
    string SuiteHash,
    ContainmentResult Containment
)
{
    public static string Version => typeof(Provenance).Assembly.GetName().Version!.ToString(3);

    public string? SubmissionHash { get; init; }

    /// <summary>In words, such as "C# sources".</summary>
    public string? SubmissionKind { get; init; }

    /// <summary>For C and C++ sources, such as "clang as C17".</summary>
    public string? Compiler { get; init; }

    public static Provenance Here(string suiteHash, ContainmentResult containment) =>
        new(
            Version,
            $"{RuntimeInformation.FrameworkDescription} on {RuntimeInformation.RuntimeIdentifier}",
            CpuName(),
            suiteHash,
            containment
        );

    public static string CpuName()
    {
        const int BrandLeaf = unchecked((int)0x8000_0002);
        if (!X86Base.IsSupported)
            return $"{RuntimeInformation.ProcessArchitecture}";

        int[] words =
        [
            .. Enumerable
                .Range(BrandLeaf, 3)
                .Select(leaf => X86Base.CpuId(leaf, 0))
                .SelectMany(id => new[] { id.Eax, id.Ebx, id.Ecx, id.Edx }),
        ];
        var brand = Encoding.ASCII.GetString(MemoryMarshal.AsBytes(words.AsSpan())).Trim('\0', ' ');
        return $"{brand} ({FamilyAndModel()})";
    }

    // Virtual machines give several generations of CPU the same brand.
    private static string FamilyAndModel()
    {
        var signature = X86Base.CpuId(1, 0).Eax;
        var family = ((signature >> 8) & 0xF) + ((signature >> 20) & 0xFF);
        var model = ((signature >> 4) & 0xF) | ((signature >> 12) & 0xF0);
        return $"family {family}, model {model}";
    }
}
