namespace Tkf91.Classics.Pam;

/// <summary>What a <see cref="PamModel"/> needs, as an alignment of close relatives shows it.</summary>
/// <param name="Alphabet">The letters that occur, in their order.</param>
/// <param name="Counts">For each two letters, in how many pairs of rows and columns they face one another.</param>
/// <param name="Frequencies">The share of each letter.</param>
public sealed record MutationCounts(string Alphabet, double[,] Counts, IReadOnlyList<double> Frequencies)
{
    /// <summary>Compares every two rows, and skips gaps.</summary>
    /// <exception cref="ClassicsInputException">There are fewer than two rows, or they differ in length.</exception>
    public static MutationCounts In(IReadOnlyList<string> rows)
    {
        if (rows.Count < 2 || rows.Any(row => row.Length != rows[0].Length))
            throw new ClassicsInputException("give two rows or more, of one length; centre-star aligns sequences.");

        var occurrences = rows.SelectMany(row => row).Where(letter => letter != '-').CountBy(letter => letter);
        var sorted = occurrences.OrderBy(letter => letter.Key).ToList();
        if (sorted.Count is < 2 or > PamModel.MostLetters)
            throw new ClassicsInputException($"the rows must have 2 to {PamModel.MostLetters} different letters.");

        var alphabet = string.Concat(sorted.Select(letter => letter.Key));
        var counts = new double[alphabet.Length, alphabet.Length];
        for (var column = 0; column < rows[0].Length; column++)
        {
            var present = rows.CountBy(row => alphabet.IndexOf(row[column])).Where(letter => letter.Key >= 0).ToList();
            foreach (var (a, timesA) in present)
            {
                foreach (var (b, timesB) in present.Where(letter => letter.Key != a))
                    counts[a, b] += (double)timesA * timesB;
            }
        }

        var total = sorted.Sum(letter => (double)letter.Value);
        return new(alphabet, counts, [.. sorted.Select(letter => letter.Value / total)]);
    }
}
