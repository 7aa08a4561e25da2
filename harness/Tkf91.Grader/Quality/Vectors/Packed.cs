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
        [.. instructions.Select(Of).OfType<Packed>()];

    /// <summary>
    /// SSE3 has no maximum of 32-bit integers, so a comparison stands for one where there is arithmetic but no maximum.
    /// Elsewhere it shows nothing: the JIT makes a scalar Math.Max of packed comparisons.
    /// </summary>
    public static List<Packed> Telling(IEnumerable<Packed> found) =>
        [.. found.GroupBy(packed => packed.Bits).SelectMany(TellingOfOneWidth)];

    /// <summary>
    /// The recurrence needs an addition and a maximum. One instruction alone may be how a compiler converts a number.
    /// </summary>
    public static bool AreEnough(IEnumerable<Packed> found) => Telling(found).Count >= 2;

    private static Packed? Of(Instruction instruction)
    {
        var register = instruction.Op0Register.IsVectorRegister() ? instruction.Op0Register : instruction.Op1Register;
        if (!register.IsVectorRegister())
            return null;

        return Of(instruction.Mnemonic.ToString().ToLowerInvariant(), 8 * register.GetSize());
    }

    private static IEnumerable<Packed> TellingOfOneWidth(IEnumerable<Packed> found)
    {
        var arithmetic = found.Where(packed => !packed.IsComparison).ToList();
        var lacksMaximum = arithmetic.Count > 0 && !arithmetic.Exists(packed => packed.Name.Contains("max"));
        return lacksMaximum ? found : arithmetic;
    }

    // A test for equality is how compilers make a vector of ones, and how libraries search text.
    [GeneratedRegex(
        @"^v?((h?add|h?sub|addsub|mul|max|min|fn?m(add|sub)\d+|cmp(n?[lg][te](_\w+?)?)?)p[sd]"
            + @"|p(add|sub|mul|max|min|cmpn?[lg][te])\w+|pcmpu?[bwdq])$"
    )]
    private static partial Regex Computing();
}
