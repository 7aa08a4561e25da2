public static class Padding
{
    public static (int[][], string, string) AlignGenomes(string a, string b, int minLength, int shortGap)
    {
        int[][] chain = Anchors.Chain(Anchors.Find(a, b, minLength));
        var (rowA, rowB, i, j) = ("", "", 0, 0);
        foreach (int[] mum in chain.Append([a.Length, b.Length, 0]))
        {
            int width = Math.Max(mum[0] - i, mum[1] - j);
            rowA += a[i..mum[0]].PadRight(width, '-') + a.Substring(mum[0], mum[2]);
            rowB += b[j..mum[1]].PadRight(width, '-') + b.Substring(mum[1], mum[2]);
            (i, j) = (mum[0] + mum[2], mum[1] + mum[2]);
        }

        return (chain, rowA, rowB);
    }
}
