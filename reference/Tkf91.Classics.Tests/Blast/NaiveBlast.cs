using Tkf91.Classics.Blast;

namespace Tkf91.Classics.Tests.Blast;

/// <summary>Compares every word with every word, one diagonal at a time.</summary>
internal sealed class NaiveBlast(BlastSettings settings)
{
    private readonly string alphabet = settings.Substitutions.Alphabet ?? "ACGT";

    public static string ReverseComplement(string letters) =>
        new([.. letters.Reverse().Select(letter => "NTGCA"["ACGT".IndexOf(letter) + 1])]);

    public IEnumerable<(int QueryStart, int RecordStart, int Length, int Score)> Find(string query, string record)
    {
        for (var shift = -query.Length; shift < record.Length; shift++)
        {
            var (inQuery, inRecord) = (Math.Max(0, -shift), Math.Max(0, shift));
            foreach (var (start, end, score) in OnDiagonal([.. query[inQuery..].Zip(record[inRecord..])]))
                yield return (inQuery + start, inRecord + start, end - start, score);
        }
    }

    private List<(int Start, int End, int Score)> OnDiagonal((char, char)[] columns)
    {
        int[] scores = [.. columns.Select(Score)];
        var kept = new List<(int Start, int End, int Score)>();
        var reached = 0;
        for (var (from, to) = (0, settings.WordLength); to <= columns.Length; from++, to++)
        {
            if (to <= reached || !IsHit(columns[from..to]))
                continue;

            var start = from - BestLength(scores[..from].Reverse());
            reached = to + BestLength(scores[to..]);
            var score = scores[start..reached].Sum();
            if (score < settings.MinScore || kept.Exists(other => other.End > start && other.Score >= score))
                continue;

            kept.RemoveAll(other => other.End > start);
            kept.Add((start, reached, score));
        }

        return kept;
    }

    private bool IsHit((char A, char B)[] word) =>
        word.All(IsKnown) && (settings.IsProtein ? word.Sum(Score) >= settings.Threshold : word.All(x => x.A == x.B));

    private int BestLength(IEnumerable<int> scores)
    {
        List<int> sums = [0];
        foreach (var score in scores.TakeWhile(_ => sums[^1] >= sums.Max() - settings.DropOff))
            sums.Add(sums[^1] + score);
        return sums.IndexOf(sums.Max());
    }

    private bool IsKnown((char A, char B) column) => alphabet.Contains(column.A) && alphabet.Contains(column.B);

    private int Score((char A, char B) column)
    {
        if (IsKnown(column))
            return (int)settings.Substitutions[column.A, column.B];

        return settings.IsProtein ? -1 : (int)settings.Substitutions['A', 'C'];
    }
}
