static class Edits
{
    public static (string, string) Align(string a, string b)
    {
        // cost[i, j] is for a[i..] and b[j..], so the rows can be written from the left.
        var cost = new int[a.Length + 1, b.Length + 1];
        int Diagonal(int i, int j) => cost[i + 1, j + 1] + (a[i] == b[j] ? 0 : 1);
        for (int i = a.Length; i >= 0; i--)
        {
            for (int j = b.Length; j >= 0; j--)
            {
                if (i == a.Length || j == b.Length)
                    cost[i, j] = a.Length - i + b.Length - j;
                else
                    cost[i, j] = Math.Min(Diagonal(i, j), 1 + Math.Min(cost[i + 1, j], cost[i, j + 1]));
            }
        }

        var (rowA, rowB, x, y) = ("", "", 0, 0);
        while (x < a.Length || y < b.Length)
        {
            bool both = x < a.Length && y < b.Length && cost[x, y] == Diagonal(x, y);
            bool onlyA = !both && x < a.Length && cost[x, y] == cost[x + 1, y] + 1;
            rowA += both || onlyA ? a[x++] : '-';
            rowB += onlyA ? '-' : b[y++];
        }

        return (rowA, rowB);
    }
}
