public static class Solution
{
    public static (int[][], double) Blast(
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
    {
        int Score(char x, char y) => (int)scores[alphabet.IndexOf(x) * alphabet.Length + alphabet.IndexOf(y)];

        var words = new Dictionary<string, List<int>>();
        for (int i = 0; i + wordLength <= query.Length; i++)
        {
            string word = query.Substring(i, wordLength);
            words.TryAdd(word, []);
            words[word].Add(i);
        }

        var segments = new HashSet<(int Record, int I, int J, int Length, int Score)>();
        for (int r = 0; r < database.Length; r++)
        {
            string record = database[r];
            for (int j = 0; j + wordLength <= record.Length; j++)
            {
                foreach (int i in words.GetValueOrDefault(record.Substring(j, wordLength), []))
                {
                    var (left, leftScore) = Extend(record, i - 1, j - 1, -1);
                    var (right, rightScore) = Extend(record, i + wordLength, j + wordLength, 1);
                    int seed = Enumerable.Range(0, wordLength).Sum(k => Score(query[i + k], record[j + k]));
                    int total = leftScore + seed + rightScore;
                    if (total >= minScore)
                        segments.Add((r, i - left, j - left, left + wordLength + right, total));
                }
            }
        }

        double detected = segments.Select(s => s.Record).Distinct().Count();
        int[][] rows = segments.Select(s => new[] { s.Record, s.I, s.J, s.Length, s.Score }).ToArray();
        return (rows, existing == 0 ? 1 : detected / existing);

        (int, int) Extend(string record, int i, int j, int step)
        {
            var (best, bestLength, score, length) = (0, 0, 0, 0);
            for (; i >= 0 && j >= 0 && i < query.Length && j < record.Length; i += step, j += step)
            {
                score += Score(query[i], record[j]);
                length++;
                if (score > best)
                    (best, bestLength) = (score, length);
                if (best - score > dropOff)
                    break;
            }

            return (bestLength, best);
        }
    }
}
