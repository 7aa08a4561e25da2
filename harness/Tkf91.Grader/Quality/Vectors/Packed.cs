using System.Text.RegularExpressions;
using Iced.Intel;

namespace Tkf91.Grader.Quality;

/// <summary>An instruction that computes in every lane of a vector. Moves are none, since compilers use vectors to copy and clear.</summary>
internal sealed partial record Packed(string Name, int Bits)
{
    private bool IsComparison => Name.Contains("cmp");

    /// <summary>Null for any other instruction.</summary>
    public static Packed? Of(string name, int bits) => Computing().IsMatch(name) ? new(name, bits) : null;

    public static List<Packed> Among(IEnumerable<Instruction> instructions) =>
    [
        .. from instruction in instructions
           let register = instruction.Op0Register.IsVectorRegister() ? instruction.Op0Register : instruction.Op1Register
           where register.IsVectorRegister()
           let packed = Of(instruction.Mnemonic.ToString().ToLowerInvariant(), 8 * register.GetSize())
           where packed is not null
           select packed,
    ];

    /// <summary>
    /// Whether these can be the recurrence, which needs an addition and a maximum. SSE3 has no maximum of 32-bit integers,
    /// so a comparison may stand for it. One instruction alone may be a compiler's way to convert a number.
    /// </summary>
    public static bool AreEnough(IEnumerable<Packed> found) => found.ToList() is { Count: >= 2 } all && !all.TrueForAll(one => one.IsComparison);

    // A test for equality is how compilers make a vector of ones, and how libraries search text.
    [GeneratedRegex(@"^v?((h?add|h?sub|addsub|mul|max|min|fn?m(add|sub)\d+|cmp(n?[lg][te](_\w+?)?)?)p[sd]|p(add|sub|mul|max|min|cmpn?[lg][te])\w+|pcmpu?[bwdq])$")]
    private static partial Regex Computing();
}

/// <summary>What was read of an entry's instructions.</summary>
/// <param name="Source">Where they were read, in words.</param>
internal sealed record Reading(string Source, List<Packed> Found)
{
    /// <summary>Why the grader cannot tell, if it cannot. No running code can bring that about.</summary>
    public string? Obstacle { get; init; }

    /// <summary>Why nothing was found, where the reason is not simply that the code is scalar.</summary>
    public string? Lack { get; init; }
}
