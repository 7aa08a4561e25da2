using System.Text.RegularExpressions;
using Iced.Intel;

namespace Tkf91.Grader.Quality.Vectors;

/// <summary>
/// An instruction that computes in every lane of a vector. Moves are none, since compilers use vectors to copy and
/// clear.
/// </summary>
internal sealed partial record Packed(string Name, int Bits)
{
    public bool IsComparison => Name.Contains("cmp");

    /// <summary>Whether it can pick the better of two cells.</summary>
    public bool Chooses => IsComparison || Name.Contains("max") || Name.Contains("min");

    /// <summary>Null for any other instruction.</summary>
    public static Packed? Of(string name, int bits) => Computing().IsMatch(name) ? new(name, bits) : null;

    public static List<Packed> Among(IEnumerable<Instruction> instructions) =>
        [
            .. from instruction in instructions
            let register = instruction.Op0Register.IsVectorRegister()
                ? instruction.Op0Register
                : instruction.Op1Register
            where register.IsVectorRegister()
            let packed = Of(instruction.Mnemonic.ToString().ToLowerInvariant(), 8 * register.GetSize())
            where packed is not null
            select packed,
        ];

    /// <summary>
    /// SSE3 has no maximum of 32-bit integers, so a comparison stands for one where there is arithmetic but no maximum.
    /// Elsewhere it shows nothing: the JIT makes a scalar Math.Max of packed comparisons.
    /// </summary>
    public static List<Packed> Telling(IEnumerable<Packed> found) =>
        [
            .. from same in found.GroupBy(packed => packed.Bits)
            let arithmetic = same.Where(packed => !packed.IsComparison).ToList()
            let lacksMaximum = arithmetic.Count > 0 && !arithmetic.Exists(packed => packed.Name.Contains("max"))
            from packed in lacksMaximum ? same.ToList() : arithmetic
            select packed,
        ];

    /// <summary>
    /// The recurrence needs an addition and a maximum. One instruction alone may be how a compiler converts a number.
    /// </summary>
    public static bool AreEnough(IEnumerable<Packed> found) => Telling(found).Count >= 2;

    // A test for equality is how compilers make a vector of ones, and how libraries search text.
    [GeneratedRegex(
        @"^v?((h?add|h?sub|addsub|mul|max|min|fn?m(add|sub)\d+|cmp(n?[lg][te](_\w+?)?)?)p[sd]|p(add|sub|mul|max|min|cmpn?[lg][te])\w+|pcmpu?[bwdq])$"
    )]
    private static partial Regex Computing();
}

/// <summary>What was read of an entry's instructions.</summary>
/// <param name="Source">Where they were read, in words.</param>
internal sealed record Reading(string Source, List<Packed> Found)
{
    /// <summary>Why the grader cannot tell, if it cannot. No running code can bring that about.</summary>
    public string? Obstacle { get; init; }

    /// <summary>Why it shows no vector code, whatever was found.</summary>
    public string? Lack { get; init; }
}
