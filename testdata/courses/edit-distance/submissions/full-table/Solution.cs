namespace Practical;

public static class Solution
{
    public static (int distance, string transcript) EditDistance(string a, string b)
    {
        var d = new int[a.Length + 1, b.Length + 1];
        for (var row = 0; row <= a.Length; row++)
        {
            for (var col = 0; col <= b.Length; col++)
            {
                if (row == 0 || col == 0)
                    d[row, col] = row + col;
                else
                    d[row, col] = Math.Min(Diagonal(row, col), Math.Min(d[row - 1, col], d[row, col - 1]) + 1);
            }
        }

        var steps = new List<char>();
        var (i, j) = (a.Length, b.Length);
        while (i > 0 || j > 0)
        {
            if (j > 0 && d[i, j] == d[i, j - 1] + 1)
            {
                steps.Add('I');
                j--;
            }
            else if (i > 0 && (j == 0 || d[i, j] != Diagonal(i, j)))
            {
                steps.Add('D');
                i--;
            }
            else
            {
                steps.Add(Same(a[i - 1], b[j - 1]) ? 'M' : 'R');
                i--;
                j--;
            }
        }

        steps.Reverse();
        return (d[a.Length, b.Length], string.Concat(steps));

        int Diagonal(int row, int col) => d[row - 1, col - 1] + (Same(a[row - 1], b[col - 1]) ? 0 : 1);
    }

    private static bool Same(char x, char y) => x == y;
}
