namespace Tkf91.Classics.Pairwise.General;

/// <summary>
/// The plain method, for any gap costs. A cell has three scores, by the last column of the alignment, and a gap starts
/// only from the two that do not end in a gap of the same row. Otherwise one long gap could pass as two cheaper ones.
/// </summary>
/// <param name="problem">What to align.</param>
/// <param name="lines">Makes lines for the costs of each length.</param>
internal sealed class GapTable(PairProblem problem, Func<double[], Func<GapLine>> lines)
{
    private const double Impossible = double.NegativeInfinity;

    private readonly Choices[,] choices = new Choices[problem.A.Length + 1, problem.B.Length + 1];

    public PairAlignment Best()
    {
        var (endA, endB) = Fill();
        var rows = new BackwardRows(problem, endA, endB);
        var move = choices[endA, endB].Best;
        while (choices[rows.I, rows.J] is var cell && !(move == Move.Pair && cell.IsStart))
        {
            rows.Add(move, cell.Length(move));
            move = choices[rows.I, rows.J].BestBefore(move);
        }

        return rows.Finish();
    }

    /// <returns>The cell in which the best alignment ends.</returns>
    private (int I, int J) Fill()
    {
        var (a, b) = (problem.A, problem.B);
        var (newColumn, newRow) = (lines(Costs(a.Length)), lines(Costs(b.Length)));
        var columns = Enumerable.Range(0, b.Length + 1).Select(_ => newColumn()).ToArray();
        var (above, scores) = (new double[b.Length + 1], new double[b.Length + 1]);
        var peak = (Score: 0.0, I: 0, J: 0);
        for (var i = 0; i <= a.Length; i++)
        {
            var row = newRow();
            for (var j = 0; j <= b.Length; j++)
            {
                var pair = i > 0 && j > 0 ? above[j - 1] + problem.Substitutions[a[i - 1], b[j - 1]] : Impossible;
                var isStart = problem.IsLocal ? pair <= 0 : i + j == 0;
                pair = isStart ? 0 : pair;
                var down = columns[j].BestInto(i);
                var across = row.BestInto(j);

                columns[j].Offer(i, Math.Max(pair, across.Score));
                row.Offer(j, Math.Max(pair, down.Score));
                scores[j] = Math.Max(pair, Math.Max(down.Score, across.Score));
                choices[i, j] = new(isStart, pair, down, across);
                if (scores[j] > peak.Score)
                    peak = (scores[j], i, j);
            }

            (above, scores) = (scores, above);
        }

        return problem.IsLocal ? (peak.I, peak.J) : (a.Length, b.Length);
    }

    private double[] Costs(int longest) => [.. Enumerable.Range(0, longest + 1).Select(problem.Gaps.Of)];
}
