namespace Practical;

public static class Solution
{
    public static (int Cost, string[] Rows) CentreStar(string[] sequences)
    {
        string centre = sequences[0];

        // Row 0 is a copy of the centre, which gains the gaps of each new row.
        var rows = new List<string> { centre };
        foreach (string sequence in sequences)
        {
            var (_, top, bottom) = Pairwise.Align(centre, sequence);
            for (int column = 0; column < Math.Max(top.Length, rows[0].Length); column++)
            {
                if (IsGap(top, column) && !IsGap(rows[0], column))
                    rows = rows.ConvertAll(row => row.Insert(column, "-"));
                else if (!IsGap(top, column) && IsGap(rows[0], column))
                    (top, bottom) = (top.Insert(column, "-"), bottom.Insert(column, "-"));
            }

            rows.Add(bottom);
        }

        rows.RemoveAt(0);
        int twice = rows.Sum(one => rows.Sum(other => one.Zip(other).Count(pair => pair.First != pair.Second)));
        return (twice / 2, rows.ToArray());
    }

    private static bool IsGap(string row, int column) => column < row.Length && row[column] == '-';
}
