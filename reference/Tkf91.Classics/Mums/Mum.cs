namespace Tkf91.Classics.Mums;

/// <summary>A maximal unique match: letters that occur once in each sequence, and whose neighbours differ.</summary>
/// <param name="StartA">Where it starts in the first sequence, from 0.</param>
/// <param name="StartB">Where it starts in the second sequence, from 0.</param>
/// <param name="Length">Its number of letters.</param>
public readonly record struct Mum(int StartA, int StartB, int Length)
{
    internal int EndA => StartA + Length;

    internal int EndB => StartB + Length;
}
