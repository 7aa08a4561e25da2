namespace Tkf91.Classics.Edits;

/// <summary>The textbook method: the whole table, and a walk back through it.</summary>
internal static class PlainEdits
{
    /// <summary>Entry (i, j) is the distance between the first i characters of a and the first j of b.</summary>
    public static int[,] Table(string a, string b)
    {
        var table = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
            table[i, 0] = i;
        for (var j = 0; j <= b.Length; j++)
            table[0, j] = j;

        for (var i = 1; i <= a.Length; i++)
        {
            for (var j = 1; j <= b.Length; j++)
            {
                var paired = table[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                var gapped = Math.Min(table[i - 1, j], table[i, j - 1]) + 1;
                table[i, j] = Math.Min(paired, gapped);
            }
        }

        return table;
    }

    public static EditScript Script(string a, string b)
    {
        var table = Table(a, b);
        var steps = new Stack<char>();
        var (i, j) = (a.Length, b.Length);
        while (i > 0 || j > 0)
        {
            var step = LastStep(i, j);
            steps.Push(step);
            i -= step == 'I' ? 0 : 1;
            j -= step == 'D' ? 0 : 1;
        }

        return new(table[a.Length, b.Length], new string([.. steps]));

        char LastStep(int i, int j)
        {
            if (i > 0 && j > 0 && a[i - 1] == b[j - 1])
                return 'M';
            if (i > 0 && j > 0 && table[i, j] == table[i - 1, j - 1] + 1)
                return 'R';

            return i > 0 && table[i, j] == table[i - 1, j] + 1 ? 'D' : 'I';
        }
    }
}
