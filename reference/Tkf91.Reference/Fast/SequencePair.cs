using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Tkf91.Reference.Model;

namespace Tkf91.Reference.Fast;

/// <summary>The two sequences as codes, counted from 1 as on the sheet, with running sums over their letters.</summary>
internal sealed unsafe class SequencePair
{
    /// <summary>How far before the first letter and past the last a read may go. The two margins never match.</summary>
    public const int Margin = 64;

    /// <summary>Added to a letter of B whose match is worth nothing, so that equal codes always mean a gain.</summary>
    private const int Worthless = 4;

    private ulong* classesOfA;

    public int N { get; private set; }

    public int M { get; private set; }

    public byte* A { get; private set; }

    public byte* B { get; private set; }

    /// <summary>What the first i letters of A earn on the grid if each is matched.</summary>
    public long* GainA { get; private set; }

    /// <summary>The same for B.</summary>
    public long* GainB { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(string a, string b, PairWeights weights, GridWeights grid, Scratch scratch)
    {
        (N, M) = (a.Length, b.Length);
        var codesA = A = WithMargins(scratch, N, 0xFE);
        var codesB = B = WithMargins(scratch, M, 0xFF);
        var gainA = GainA = scratch.Take<long>(N + 1);
        var gainB = GainB = scratch.Take<long>(M + 1);
        var classes = classesOfA = scratch.Take<ulong>(N + 1);

        // Indexed by the low three bits of the character, in which the four letters differ.
        var letters = stackalloc Letter[8];
        foreach (var letter in Dna.Letters)
        {
            var x = Dna.Code(letter);
            letters[letter & 7] = new(
                grid.Match[x],
                weights.ClassUnit(x),
                (byte)x,
                (byte)(grid.Match[x] > 0 ? x : x + Worthless)
            );
        }

        var (gain, matched) = (gainA[0], classes[0]) = (0L, 0UL);
        for (var i = 0; i < a.Length; i++)
        {
            var letter = letters + (a[i] & 7);
            codesA[i + 1] = letter->CodeInA;
            gainA[i + 1] = gain += letter->Gain;
            classes[i + 1] = matched += letter->ClassUnit;
        }

        gain = gainB[0] = 0;
        for (var j = 0; j < b.Length; j++)
        {
            var letter = letters + (b[j] & 7);
            codesB[j + 1] = letter->CodeInB;
            gainB[j + 1] = gain += letter->Gain;
        }
    }

    /// <summary>
    /// How many matches end at (i, j), not counting one of b_1. Where a match is worth anything and j ≥ 2,
    /// H(i, j) = H(i−1, j−1) + its weight, since neither letter could earn more in another pair.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int MatchesEndingAt(int i, int j)
    {
        const int Width = 16;
        for (var run = 0; ; run += Width)
        {
            var ofA = Vector128.Load(A + i + 1 - Width - run);
            var ofB = Vector128.Load(B + j + 1 - Width - run);
            var differing = (~Vector128.Equals(ofA, ofB)).ExtractMostSignificantBits();
            if (differing != 0)
                return Math.Min(run + Width - 1 - BitOperations.Log2(differing), j - 1);
        }
    }

    /// <summary>The grid score of <paramref name="run"/> matches that end with a_i.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int RunGain(int i, int run) => (int)(GainA[i] - GainA[i - run]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tally RunTally(int i, int run) => Tally.OfMatches(run, classesOfA[i] - classesOfA[i - run]);

    /// <summary>The last place up to <paramref name="end"/> that has this code, or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LastOf(byte code, byte* codes, int end)
    {
        const int Width = 16;
        var wanted = Vector128.Create(code);
        for (; end > 0; end -= Width)
        {
            var found = Vector128.Equals(Vector128.Load(codes + end + 1 - Width), wanted).ExtractMostSignificantBits();
            if (found != 0)
                return end + 1 - Width + BitOperations.Log2(found);
        }

        return 0;
    }

    /// <summary>Eight codes, the first in the lowest byte.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Word(byte* codes) =>
        System.Buffers.Binary.BinaryPrimitives.ReadUInt64LittleEndian(new(codes, sizeof(ulong)));

    private static byte* WithMargins(Scratch scratch, int length, byte filler)
    {
        var codes = scratch.Take<byte>(length + 2 * Margin) + Margin - 1;
        new Span<byte>(codes + 1 - Margin, Margin).Fill(filler);
        new Span<byte>(codes + 1 + length, Margin).Fill(filler);
        return codes;
    }

    private readonly record struct Letter(long Gain, ulong ClassUnit, byte CodeInA, byte CodeInB);
}
