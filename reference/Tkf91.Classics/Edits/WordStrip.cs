using System.Runtime.CompilerServices;

namespace Tkf91.Classics.Edits;

/// <summary>
/// Myers' bit-parallel method for up to 64 rows. Neighbouring scores differ by at most 1, so a column is two words: the
/// rows in which the score rises from the cell above, and those in which it falls.
/// </summary>
internal sealed class WordStrip(int letters)
{
    public const int Height = 64;

    private readonly ulong[] rowsOfLetter = new ulong[letters];

    /// <summary>Turns the steps of the row above the strip into those of its last row.</summary>
    /// <param name="down">The strip's characters.</param>
    /// <param name="across">A character for each step.</param>
    /// <param name="steps">As in <see cref="BandRow"/>.</param>
    /// <param name="trace">Takes what a traceback needs of each column, unless it is empty.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Cross(ReadOnlySpan<char> down, ReadOnlySpan<char> across, Span<byte> steps, Span<ColumnBits> trace)
    {
        var rowsOf = rowsOfLetter;
        for (var row = 0; row < down.Length; row++)
            rowsOf[down[row]] |= 1UL << row;

        var lastRow = down.Length - 1;
        var (rises, falls) = (ulong.MaxValue, 0UL);
        for (var column = 0; column < steps.Length; column++)
        {
            var riseAbove = (ulong)steps[column] & BandRow.Rise;
            var fallAbove = (ulong)steps[column] >> 1;

            // A cell equals its diagonal neighbour at a match or after a fall. The sum carries that down the rises.
            var seeds = rowsOf[across[column]] | fallAbove;
            var level = (((seeds & rises) + rises) ^ rises) | seeds | falls;
            var risesAcross = falls | ~(level | rises);
            var fallsAcross = level & rises;
            steps[column] = (byte)((risesAcross >> lastRow & 1) | (fallsAcross >> lastRow & 1) << 1);

            risesAcross = risesAcross << 1 | riseAbove;
            fallsAcross = fallsAcross << 1 | fallAbove;
            rises = fallsAcross | ~(level | risesAcross);
            falls = level & risesAcross;
            if (column < trace.Length)
                trace[column] = new(level, rises);
        }

        foreach (var letter in down)
            rowsOf[letter] = 0;
    }
}

/// <param name="Level">The rows whose score equals that of the cell diagonally before.</param>
/// <param name="Rises">The rows whose score is one more than that of the cell above.</param>
internal readonly record struct ColumnBits(ulong Level, ulong Rises);
