using System.Collections.ObjectModel;
using Tkf91.Reference.Mcmc.Reading;
using Tkf91.Reference.Model;

namespace Tkf91.Workbench.Sampling;

/// <param name="Support">For each column, the share of the samples that have it.</param>
internal sealed record SummaryAlignment(IReadOnlyDictionary<string, string> Rows, double[] Support, int Samples);

/// <summary>
/// Sums samples up in one alignment. Wherever two samples have used up the same letters, one can go on as the other
/// does. Of all that can be joined so, it takes the alignment that is expected to have the most letters in the right
/// column.
/// </summary>
internal sealed class Consensus
{
    // Further samples still count towards the supports, but offer no more columns to choose from.
    private const int MostSamplesKept = 500;

    private readonly ColumnTally tally = new();
    private readonly List<string[]> kept = [];

    // By the key of the letters before a column, and its own.
    private readonly Dictionary<(ulong Before, ulong Key), Step> steps = [];
    private string[] names = [];

    public void Add(IReadOnlyDictionary<string, string> rows)
    {
        var keys = ColumnKeys.Of(rows.Values);
        tally.Add(keys);
        if (kept.Count == MostSamplesKept)
            return;

        names = [.. rows.Keys];
        kept.Add([.. rows.Values]);
        var (before, lettersBefore) = (0UL, 0);
        foreach (var (column, key) in keys.Index())
        {
            var letters = kept[^1].Count(row => row[column] != Dna.Gap);
            steps.TryAdd((before, key), new(before, key, lettersBefore, letters, kept[^1], column));
            before += key;
            lettersBefore += letters;
        }
    }

    public SummaryAlignment Summary()
    {
        var path = BestPath();
        string Row(int leaf) => string.Concat(path.Select(step => step.Rows[leaf][step.Column]));

        var rows = new OrderedDictionary<string, string>(
            names.Select((name, leaf) => KeyValuePair.Create(name, Row(leaf)))
        );
        double[] support = [.. path.Select(step => tally.Support(step.Key))];
        return new(new ReadOnlyDictionary<string, string>(rows), support, tally.Alignments);
    }

    private List<Step> BestPath()
    {
        var best = new Dictionary<ulong, (double Score, Step? Last)> { [0] = (0, null) };
        var end = 0UL;
        foreach (var step in steps.Values.OrderBy(step => step.LettersBefore))
        {
            var score = best[step.Before].Score + step.Letters * tally.Support(step.Key);
            end = step.Before + step.Key;
            if (!best.TryGetValue(end, out var rival) || score > rival.Score)
                best[end] = (score, step);
        }

        // No step starts later than the last one, so it uses up all letters.
        var path = new List<Step>();
        for (var step = best[end].Last; step is not null; step = best[step.Before].Last)
            path.Add(step);
        path.Reverse();
        return path;
    }

    /// <summary>A column at one place, with a sample that has it there.</summary>
    private sealed record Step(ulong Before, ulong Key, int LettersBefore, int Letters, string[] Rows, int Column);
}
