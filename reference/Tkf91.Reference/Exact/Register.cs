using System.Numerics;
using System.Runtime.InteropServices;

namespace Tkf91.Reference.Exact;

/// <summary>
/// An integer of a fixed width that is changed in place, where a <see cref="BigInteger"/> is made anew for each sum.
/// Registers that meet must have one width.
/// </summary>
/// <param name="bits">The least that it must hold, with the sign.</param>
internal sealed class Register(int bits)
{
    // In two's complement, the lowest first.
    private readonly ulong[] words = new ulong[(bits + 63) / 64];

    public BigInteger Value => new(MemoryMarshal.AsBytes(words.AsSpan()));

    public Register Set(BigInteger value)
    {
        Array.Fill(words, value.Sign < 0 ? ulong.MaxValue : 0);
        var fits = value.TryWriteBytes(MemoryMarshal.AsBytes(words.AsSpan()), out _);
        return fits ? this : throw new OverflowException();
    }

    public Register Set(Register other)
    {
        other.words.AsSpan().CopyTo(words);
        return this;
    }

    /// <summary>The sum must fit.</summary>
    public Register SetToSum(Register x, Register y)
    {
        var carry = 0UL;
        for (var k = 0; k < words.Length; k++)
        {
            var (first, second) = (x.words[k], y.words[k]);
            var sum = first + second + carry;
            words[k] = sum;

            // The top bits carry if both are set, or if one is and that of the sum is not.
            carry = ((first & second) | ((first | second) & ~sum)) >> 63;
        }

        return this;
    }

    public bool Exceeds(Register other)
    {
        var k = words.Length - 1;
        while (k > 0 && words[k] == other.words[k])
            k--;

        var hasSign = k == words.Length - 1;
        return hasSign ? (long)words[k] > (long)other.words[k] : words[k] > other.words[k];
    }
}
