using System.Numerics;

public class Lecture(string[] sequences)
{
    private readonly Dictionary<long, (int Cost, int Set)> known = [];

    // The lengths of the prefixes, with a byte for each.
    private long whole = sequences.Select((text, s) => (long)text.Length << 8 * s).Sum();

    public static (int, string[]) SumOfPairs(string[] sequences) => new Lecture(sequences).Align();

    private (int, string[]) Align()
    {
        var cost = D(whole).Cost;
        var rows = Array.ConvertAll(sequences, _ => "");
        while (whole > 0)
        {
            var set = D(whole).Set;
            rows = [.. rows.Select((row, s) => (Has(set, s) ? Letter(whole, s) : '-') + row)];
            whole = Shorter(whole, set);
        }

        return (cost, rows);
    }

    private (int Cost, int Set) D(long i)
    {
        if (known.TryGetValue(i, out var best))
            return best;

        var nonEmpty = Enumerable.Range(0, sequences.Length).Sum(s => Length(i, s) > 0 ? 1 << s : 0);
        if (BitOperations.PopCount((uint)nonEmpty) <= 1)
            return (Enumerable.Range(0, sequences.Length).Sum(s => Length(i, s)), nonEmpty); // D(i, 0, ..., 0) = i

        best = (int.MaxValue, 0);
        for (var set = nonEmpty; set > 0; set = (set - 1) & nonEmpty)
        {
            var size = BitOperations.PopCount((uint)set);
            var cost = D(Shorter(i, set)).Cost + Mismatches(i, set) + size * (sequences.Length - size);
            if (cost < best.Cost)
                best = (cost, set);
        }

        return known[i] = best;
    }

    // The sum over l != m in S.
    private int Mismatches(long i, int set)
    {
        var sum = 0;
        for (var l = 0; l < sequences.Length; l++)
        {
            for (var m = 0; m < sequences.Length; m++)
                sum += Has(set, l) && Has(set, m) && Letter(i, l) != Letter(i, m) ? 1 : 0;
        }

        return sum;
    }

    private long Shorter(long i, int set)
    {
        for (var s = 0; s < sequences.Length; s++)
            i -= Has(set, s) ? 1L << 8 * s : 0;

        return i;
    }

    private char Letter(long i, int s) => sequences[s][Length(i, s) - 1];

    private static int Length(long i, int s) => (int)(i >> 8 * s & 255);

    private static bool Has(int set, int s) => (set >> s & 1) == 1;
}
