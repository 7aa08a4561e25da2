using Tkf91.Classics.Scoring;

namespace Tkf91.Classics.Pairwise;

/// <summary>Three tables, by the kind of the last column, so that no gap follows one in the same row.</summary>
internal sealed class AnyGapTable(string a, string b, Substitutions substitutions, GapCost gaps, bool local)
{
    private const int Pair = 0;
    private const int Down = 1;
    private const int Across = 2;

    private readonly double[,,] score = new double[a.Length + 1, b.Length + 1, 3];
    private readonly (int I, int J, int Kind)[,,] from = new (int, int, int)[a.Length + 1, b.Length + 1, 3];

    public PairAlignment Best()
    {
        var end = (I: 0, J: 0, Kind: Pair);
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                Fill(i, j);
                if (local && score[i, j, Pair] > score[end.I, end.J, Pair])
                    end = (i, j, Pair);
            }
        }

        if (!local)
            end = (a.Length, b.Length, Enumerable.Range(0, 3).MaxBy(kind => score[a.Length, b.Length, kind]));

        var (rowA, rowB, at) = ("", "", end);
        while (from[at.I, at.J, at.Kind] is var before && before != at)
        {
            rowA = (at.Kind == Across ? new string('-', at.J - before.J) : a[before.I..at.I]) + rowA;
            rowB = (at.Kind == Down ? new string('-', at.I - before.I) : b[before.J..at.J]) + rowB;
            at = before;
        }

        return new(score[end.I, end.J, end.Kind], rowA, rowB, at.I, at.J);
    }

    private void Fill(int i, int j)
    {
        score[i, j, Pair] = local || i + j == 0 ? 0 : double.NegativeInfinity;
        score[i, j, Down] = score[i, j, Across] = double.NegativeInfinity;
        from[i, j, Pair] = (i, j, Pair);
        for (var kind = 0; kind < 3 && i > 0 && j > 0; kind++)
            Offer(Pair, i - 1, j - 1, kind, substitutions[a[i - 1], b[j - 1]]);

        var affine = gaps.Shape == GapShape.Affine;
        for (var length = 1; length <= (affine ? Math.Min(i, 1) : i); length++)
        {
            Offer(Down, i - length, j, Pair, -gaps.Of(length));
            Offer(Down, i - length, j, Across, -gaps.Of(length));
        }

        for (var length = 1; length <= (affine ? Math.Min(j, 1) : j); length++)
        {
            Offer(Across, i, j - length, Pair, -gaps.Of(length));
            Offer(Across, i, j - length, Down, -gaps.Of(length));
        }

        if (affine && i > 0)
            Offer(Down, i - 1, j, Down, -gaps.Extend);
        if (affine && j > 0)
            Offer(Across, i, j - 1, Across, -gaps.Extend);

        void Offer(int kind, int fromI, int fromJ, int fromKind, double gain)
        {
            var sum = score[fromI, fromJ, fromKind] + gain;
            if (sum > score[i, j, kind])
                (score[i, j, kind], from[i, j, kind]) = (sum, (fromI, fromJ, fromKind));
        }
    }
}
