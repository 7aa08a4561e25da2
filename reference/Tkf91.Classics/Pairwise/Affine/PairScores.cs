using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tkf91.Classics.Pairwise.Affine;

/// <summary>The scores of the pairs of letters along each anti-diagonal of a tile.</summary>
internal sealed unsafe class PairScores<T>(PairProblem problem, int side)
    where T : unmanaged, INumber<T>
{
    private readonly string? alphabet = problem.Substitutions.Alphabet;
    private readonly T[] table = [.. problem.Substitutions.Scores.Select(Lanes.From<T>)];
    private readonly T[] scores = Lanes.Padded<T>(side);

    // Without a matrix, the letters are compared in lanes. With one, they are places in it, whose sum is a pair's.
    private readonly T[] lettersA = Lanes.Padded<T>(side);
    private readonly T[] lettersB = Lanes.Padded<T>(side);
    private readonly int[] placesA = new int[side];
    private readonly int[] placesB = new int[side];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Begin(Tile tile)
    {
        for (var row = 0; row < tile.Height; row++)
        {
            var letter = problem.A[tile.Bottom - 1 - row];
            lettersA[row] = T.CreateTruncating((int)letter);
            placesA[row] = alphabet is null ? 0 : alphabet.IndexOf(letter) * alphabet.Length;
        }

        for (var column = 0; column < tile.Width; column++)
        {
            var letter = problem.B[tile.Left + column];
            lettersB[column] = T.CreateTruncating((int)letter);
            placesB[column] = alphabet is null ? 0 : alphabet.IndexOf(letter);
        }
    }

    /// <summary>The scores from that cell to the upper right. Its row is counted from the bottom.</summary>
    public T[] Along(int row, int column, int count)
    {
        if (alphabet is null)
            Compare(row, column, count);
        else
            LookUp(row, column, count);

        return scores;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Compare(int row, int column, nint count)
    {
        var (match, mismatch) = (table[0], table[1]);
        var (matches, mismatches) = (Vector.Create(match), Vector.Create(mismatch));
        fixed (T* a = &lettersA[row])
        fixed (T* b = &lettersB[column])
        fixed (T* score = scores)
        {
            nint cell = 0;
            for (; Vector.IsHardwareAccelerated && cell < count; cell += Vector<T>.Count)
            {
                var equal = Vector.Equals(Vector.Load(a + cell), Vector.Load(b + cell));
                Vector.ConditionalSelect(equal, matches, mismatches).Store(score + cell);
            }

            for (; cell < count; cell++)
                score[cell] = a[cell] == b[cell] ? match : mismatch;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LookUp(int row, int column, nint count)
    {
        fixed (int* a = &placesA[row])
        fixed (int* b = &placesB[column])
        fixed (T* entries = table)
        fixed (T* score = scores)
        {
            for (nint cell = 0; cell < count; cell++)
                score[cell] = entries[(uint)(a[cell] + b[cell])];
        }
    }
}
