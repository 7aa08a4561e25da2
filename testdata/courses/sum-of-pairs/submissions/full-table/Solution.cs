namespace Practical;

public static class Solution
{
    public static (int Cost, string[] Rows) SumOfPairs(string[] sequences)
    {
        int k = sequences.Length;
        var stride = new int[k + 1];
        stride[0] = 1;
        for (int s = 0; s < k; s++)
            stride[s + 1] = stride[s] * (sequences[s].Length + 1);

        var cost = new int[stride[k]];
        var from = new int[stride[k]];
        var columns = new char[stride[k]][];
        for (int cell = 1; cell < cost.Length; cell++)
        {
            cost[cell] = int.MaxValue;
            for (int set = 1; set < 1 << k; set++)
            {
                var column = new char[k];
                int before = cell;
                for (int s = 0; s < k; s++)
                {
                    int length = cell % stride[s + 1] / stride[s];
                    bool isTaken = (set >> s & 1) == 1 && length > 0;
                    column[s] = isTaken ? sequences[s][length - 1] : '-';
                    before -= isTaken ? stride[s] : 0;
                }

                if (before < cell && cost[before] + ColumnCost(column) < cost[cell])
                    (cost[cell], from[cell], columns[cell]) = (cost[before] + ColumnCost(column), before, column);
            }
        }

        var rows = Enumerable.Repeat("", k).ToArray();
        for (int cell = cost.Length - 1; cell > 0; cell = from[cell])
            rows = rows.Select((row, s) => columns[cell][s] + row).ToArray();

        return (cost[^1], rows);
    }

    private static int ColumnCost(char[] column)
    {
        int cost = 0;
        for (int l = 0; l < column.Length; l++)
        {
            for (int m = l + 1; m < column.Length; m++)
                cost += column[l] == column[m] ? 0 : 1;
        }

        return cost;
    }
}
