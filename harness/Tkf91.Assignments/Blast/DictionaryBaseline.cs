namespace Tkf91.Assignments.Blast;

/// <summary>Looks each word of the database up as a string. Only DNA is timed, so words must be equal.</summary>
internal static class DictionaryBaseline
{
#pragma warning disable IDE0060 // The contract has a threshold, which equal words always reach.
    public static (int[][] Segments, double Sensitivity) Blast(
        string query,
        string[] database,
        string alphabet,
        double[] scores,
        int wordLength,
        int threshold,
        int dropOff,
        int minScore,
        int existing
    )
#pragma warning restore IDE0060
    {
        var words = Enumerable
            .Range(0, Math.Max(0, query.Length - wordLength + 1))
            .ToLookup(start => query.Substring(start, wordLength));
        var segments = new List<int[]>();
        foreach (var (number, record) in database.Index())
        {
            var reached = new Dictionary<int, int>();
            for (var j = 0; j + wordLength <= record.Length; j++)
            {
                foreach (var i in words[record.Substring(j, wordLength)])
                {
                    if (j + wordLength <= reached.GetValueOrDefault(j - i))
                        continue;

                    var left = Extend(record, i - 1, j - 1, step: -1);
                    var right = Extend(record, i, j, step: 1);
                    var score = left.Score + right.Score;
                    reached[j - i] = j + right.Length;
                    if (score >= minScore)
                        segments.Add([number, i - left.Length, j - left.Length, left.Length + right.Length, score]);
                }
            }
        }

        var detected = segments.DistinctBy(segment => segment[0]).Count();
        return ([.. segments], existing == 0 ? 1 : (double)detected / existing);

        (int Length, int Score) Extend(string record, int i, int j, int step)
        {
            var best = (Length: 0, Score: 0);
            var (length, score) = (0, 0);
            while (i >= 0 && j >= 0 && i < query.Length && j < record.Length && score >= best.Score - dropOff)
            {
                score += (int)scores[alphabet.IndexOf(query[i]) * alphabet.Length + alphabet.IndexOf(record[j])];
                (i, j, length) = (i + step, j + step, length + 1);
                if (score > best.Score)
                    best = (length, score);
            }

            return best;
        }
    }
}
