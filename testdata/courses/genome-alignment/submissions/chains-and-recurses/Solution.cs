public static class Solution
{
    public static (int[][], string, string) AlignGenomes(string a, string b, int minLength, int shortGap)
    {
        int[][] chain = Anchors.Chain(Anchors.Find(a, b, minLength));
        var (rowA, rowB, i, j) = ("", "", 0, 0);
        foreach (int[] mum in chain.Append([a.Length, b.Length, 0]))
        {
            var (gapA, gapB) = Close(a[i..mum[0]], b[j..mum[1]], minLength / 2, shortGap);
            rowA += gapA + a.Substring(mum[0], mum[2]);
            rowB += gapB + b.Substring(mum[1], mum[2]);
            (i, j) = (mum[0] + mum[2], mum[1] + mum[2]);
        }

        return (chain, rowA, rowB);
    }

    static (string, string) Close(string a, string b, int minLength, int shortGap)
    {
        if (Math.Min(a.Length, b.Length) <= shortGap)
            return Edits.Align(a, b);
        if (minLength == 0)
            return (a + new string('-', b.Length), new string('-', a.Length) + b);

        var (_, rowA, rowB) = AlignGenomes(a, b, minLength, shortGap);
        return (rowA, rowB);
    }
}
