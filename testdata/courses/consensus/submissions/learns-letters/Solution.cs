public static class Solution
{
    const string Bases = "ACGT";

    public static (int, string) Consensus(string[] sequences, int seed)
    {
        var random = new Random(seed);
        var shortest = Math.Max(0, sequences.Min(text => text.Length) - 2);
        var longest = sequences.Max(text => text.Length) + 2;
        var lengths = Enumerable.Repeat(1.0 / (longest - shortest + 1), longest - shortest + 1).ToArray();
        var letters = new double[longest][];
        for (var p = 0; p < longest; p++)
        {
            var column = Column(sequences, p);
            letters[p] = [.. Bases.Select(letter => (column.Count(letter.Equals) + 1.0) / (column.Count + 4))];
        }

        var costs = new Dictionary<string, int>();
        var lowest = int.MaxValue;
        for (var idle = 0; idle < 10; idle++)
        {
            var sample = new List<string>();
            while (sample.Count < 500)
            {
                var text = string.Concat(letters.Take(shortest + Pick(lengths, random)).Select(odds => Bases[Pick(odds, random)]));
                if (!costs.ContainsKey(text))
                    costs[text] = Edit.Sum(text, sequences);
                sample.Add(text);
            }

            var gamma = sample.Select(text => costs[text]).Order().ElementAt(24);
            if (gamma < lowest)
                (lowest, idle) = (gamma, -1);

            var elite = sample.FindAll(text => costs[text] <= gamma);
            for (var k = 0; k < lengths.Length; k++)
                lengths[k] = 0.7 * lengths[k] + 0.3 * elite.Count(text => text.Length == shortest + k) / elite.Count;
            for (var p = 0; p < longest; p++)
            {
                var column = Column(elite, p);
                for (var k = 0; k < 4 && column.Count > 0; k++)
                    letters[p][k] = 0.7 * letters[p][k] + 0.3 * column.Count(Bases[k].Equals) / column.Count;
            }
        }

        var best = costs.MinBy(entry => entry.Value);
        return (best.Value, best.Key);
    }

    static List<char> Column(IEnumerable<string> texts, int p) => [.. texts.Where(text => p < text.Length).Select(text => text[p])];

    static int Pick(double[] odds, Random random)
    {
        var k = 0;
        for (var u = random.NextDouble(); k < odds.Length - 1 && u >= odds[k]; k++)
            u -= odds[k];
        return k;
    }
}
