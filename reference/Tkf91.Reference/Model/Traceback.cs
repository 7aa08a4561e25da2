using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tkf91.Reference.Model;

/// <summary>Writes the rows of an alignment from the last column to the first.</summary>
internal ref struct Traceback
{
    private readonly string a;
    private readonly string b;
    private readonly Span<char> rowA;
    private readonly Span<char> rowB;
    private int column;

    /// <param name="a">The first sequence.</param>
    /// <param name="b">The second sequence.</param>
    /// <param name="buffer">Room for <see cref="BufferLength"/> characters.</param>
    public Traceback(string a, string b, Span<char> buffer)
    {
        (this.a, this.b, I, J) = (a, b, a.Length, b.Length);
        column = I + J;
        rowA = buffer[..column];
        rowB = buffer.Slice(column, column);
    }

    /// <summary>The letters of A still to be written.</summary>
    public int I { get; private set; }

    /// <summary>The letters of B still to be written.</summary>
    public int J { get; private set; }

    public readonly string RowA => new(rowA[column..]);

    public readonly string RowB => new(rowB[column..]);

    public static int BufferLength(string a, string b) => 2 * (a.Length + b.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take(Moves move)
    {
        column--;
        rowA[column] = move == Moves.Left ? Dna.Gap : a[--I];
        rowB[column] = move == Moves.Top ? Dna.Gap : b[--J];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void TakePairs(int count)
    {
        // A copy of fixed size has no branches. What it writes too far to the left is overwritten later.
        if (count <= Chunk.Length && Math.Min(I, J) >= Chunk.Length)
        {
            Chunk.Before(rowA, column) = Chunk.Before(a, I);
            Chunk.Before(rowB, column) = Chunk.Before(b, J);
        }
        else
        {
            a.AsSpan(I - count, count).CopyTo(rowA[(column - count)..]);
            b.AsSpan(J - count, count).CopyTo(rowB[(column - count)..]);
        }

        (column, I, J) = (column - count, I - count, J - count);
    }

    /// <summary>Writes all that is left as gaps, the insertions ahead of the deletions.</summary>
    public void TakeRestAsGaps()
    {
        while (I > 0)
            Take(Moves.Top);
        while (J > 0)
            Take(Moves.Left);
    }

    [InlineArray(Length)]
    private struct Chunk
    {
        public const int Length = 32;

        private char first;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ref Chunk Before(ReadOnlySpan<char> text, int end) =>
            ref Unsafe.As<char, Chunk>(ref Unsafe.Add(ref MemoryMarshal.GetReference(text), end - Length));
    }
}
