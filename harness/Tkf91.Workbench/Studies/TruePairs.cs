using Tkf91.Reference.Model;

namespace Tkf91.Workbench.Studies;

/// <summary>The pairs of letters that are homologous in a simulation.</summary>
internal sealed class TruePairs
{
    // By leaf and position.
    private readonly int[][] trueColumns;
    private readonly int pairs;

    public TruePairs(IReadOnlyDictionary<string, string> truth)
    {
        trueColumns =
        [
            .. truth.Values.Select(row => Enumerable.Range(0, row.Length).Where(at => row[at] != Dna.Gap).ToArray()),
        ];
        pairs = CountIn(truth);
    }

    /// <summary>The share of them that an alignment has. Where there are none, it has them all.</summary>
    public double ShareIn(IReadOnlyDictionary<string, string> rows) => pairs == 0 ? 1 : (double)CountIn(rows) / pairs;

    private int CountIn(IReadOnlyDictionary<string, string> alignment)
    {
        var rows = alignment.Values.ToArray();
        var positions = new int[rows.Length];
        var earlier = new List<int>();
        var count = 0;
        for (var column = 0; column < rows[0].Length; column++)
        {
            earlier.Clear();
            for (var leaf = 0; leaf < rows.Length; leaf++)
            {
                if (rows[leaf][column] == Dna.Gap)
                    continue;

                var trueColumn = trueColumns[leaf][positions[leaf]++];
                count += earlier.Count(other => other == trueColumn);
                earlier.Add(trueColumn);
            }
        }

        return count;
    }
}
