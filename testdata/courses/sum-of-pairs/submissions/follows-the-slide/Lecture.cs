public static class Lecture
{
    public static (int, string[]) SumOfPairs(string[] sequences)
    {
        var k = sequences.Length;
        var known = new Dictionary<string, (int Cost, string[] Rows)>();

        (int Cost, string[] Rows) D(int[] i)
        {
            // D(i, 0, ..., 0) = i
            if (i.Count(length => length > 0) <= 1)
                return (i.Sum(), sequences.Select((text, s) => text[..i[s]].PadRight(i.Sum(), '-')).ToArray());

            var key = string.Join(' ', i);
            if (!known.ContainsKey(key))
                known[key] = Subsets(i).Select(set => Extended(i, set)).MinBy(option => option.Cost);

            return known[key];
        }

        (int Cost, string[] Rows) Extended(int[] i, int[] set)
        {
            var (cost, rows) = D(i.Select((length, s) => set.Contains(s) ? length - 1 : length).ToArray());
            char Letter(int s) => set.Contains(s) ? sequences[s][i[s] - 1] : '-';
            var mismatches = set.Sum(l => set.Count(m => l != m && Letter(l) != Letter(m)));
            return (cost + mismatches + set.Length * (k - set.Length), rows.Select((row, s) => row + Letter(s)).ToArray());
        }

        return D(sequences.Select(text => text.Length).ToArray());
    }

    private static IEnumerable<int[]> Subsets(int[] i) =>
        from bits in Enumerable.Range(1, (1 << i.Length) - 1)
        let set = Enumerable.Range(0, i.Length).Where(s => (bits >> s & 1) == 1).ToArray()
        where set.All(s => i[s] > 0)
        select set;
}
