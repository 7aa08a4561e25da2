/// <summary>Aligns two sequences for the fewest differences.</summary>
public static class Pairwise
{
    public static (int Distance, string Top, string Bottom) Align(string a, string b)
    {
        var d = new int[a.Length + 1, b.Length + 1];
        int Diagonal(int i, int j) => d[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
                d[i, j] = i == 0 || j == 0 ? i + j : Math.Min(Diagonal(i, j), Math.Min(d[i - 1, j], d[i, j - 1]) + 1);
        }

        string top = "", bottom = "";
        for (int i = a.Length, j = b.Length; i + j > 0; )
        {
            bool isDeletion = i > 0 && d[i, j] == d[i - 1, j] + 1;
            bool isInsertion = !isDeletion && j > 0 && d[i, j] == d[i, j - 1] + 1;
            top = (isInsertion ? '-' : a[--i]) + top;
            bottom = (isDeletion ? '-' : b[--j]) + bottom;
        }

        return (d[a.Length, b.Length], top, bottom);
    }
}
