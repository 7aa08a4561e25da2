using System.Text;
using Tkf91.Classics.Edits;

namespace Tkf91.Classics.Multiple;

/// <summary>A multiple alignment in which one sequence, the centre, is aligned optimally with each other.</summary>
/// <param name="Alignment">It costs at most <see cref="UpperBound"/>, and 2 − 2/k times the least cost of k rows.</param>
/// <param name="Centre">The index of the first sequence whose edit distances to the others have the least sum.</param>
/// <param name="CentreSum">That sum.</param>
/// <param name="LowerBound">The sum of all pairs' edit distances, below which no alignment can cost.</param>
public sealed record CentreStar(MultipleAlignment Alignment, int Centre, long CentreSum, long LowerBound)
{
    /// <summary>The limit on the number of sequences.</summary>
    public const int MostSequences = 2_000;

    /// <summary>The limit on the letters of all sequences together.</summary>
    public const int MostLetters = 1_000_000;

    /// <summary>By the triangle inequality, two rows differ by no more than their distances to the centre.</summary>
    public long UpperBound => (Alignment.Rows.Count - 1) * CentreSum;

    /// <summary>Aligns sequences of any characters but '-'.</summary>
    /// <exception cref="ClassicsInputException">There are none, or too many.</exception>
    public static CentreStar Of(IReadOnlyList<string> sequences, IProgress<double>? progress = null)
    {
        var sums = DistanceSums(sequences, progress);
        var centre = sums.IndexOf(sums.Min());
        var rows = AroundCentre(sequences, sequences[centre]);
        return new(new(MultipleAlignment.CostOf(rows), rows), centre, sums[centre], sums.Sum() / 2);
    }

    /// <summary>For each sequence, the sum of its edit distances to the others.</summary>
    internal static long[] DistanceSums(IReadOnlyList<string> sequences, IProgress<double>? progress = null)
    {
        MultipleAlignment.CheckSequences(sequences);
        var letters = sequences.Sum(sequence => (long)sequence.Length);
        if (sequences.Count > MostSequences || letters > MostLetters)
        {
            throw new ClassicsInputException(
                $"{sequences.Count:N0} sequences of {letters:N0} letters in all are too much for centre-star, which "
                    + $"takes {MostSequences:N0} and {MostLetters:N0}; take fewer, or use genome-alignment on pairs."
            );
        }

        var sums = new long[sequences.Count];
        for (var later = 0; later < sums.Length; later++)
        {
            for (var earlier = 0; earlier < later; earlier++)
            {
                var distance = EditDistance.Of(sequences[earlier], sequences[later]);
                sums[earlier] += distance;
                sums[later] += distance;
            }

            progress?.Report(Math.Pow((later + 1.0) / sums.Length, 2));
        }

        return sums;
    }

    // Before each letter of the centre, and after its last, there is room for the longest insertion of any row.
    private static string[] AroundCentre(IReadOnlyList<string> sequences, string centre)
    {
        var transcripts = sequences.Select(sequence => EditDistance.Script(centre, sequence).Transcript).ToList();
        var room = new int[centre.Length + 1];
        foreach (var transcript in transcripts)
        {
            foreach (var (place, insertion) in transcript.Split('M', 'R', 'D').Index())
                room[place] = Math.Max(room[place], insertion.Length);
        }

        return [.. sequences.Zip(transcripts, (sequence, transcript) => Row(sequence, transcript, room))];
    }

    private static string Row(string sequence, string transcript, int[] room)
    {
        var row = new StringBuilder();
        var letters = new Queue<char>(sequence);
        var place = 0;
        var inserted = 0;
        foreach (var edit in transcript)
        {
            if (edit == 'I')
            {
                row.Append(letters.Dequeue());
                inserted++;
                continue;
            }

            row.Append(MultipleAlignment.Gap, room[place] - inserted);
            row.Append(edit == 'D' ? MultipleAlignment.Gap : letters.Dequeue());
            place++;
            inserted = 0;
        }

        return row.Append(MultipleAlignment.Gap, room[place] - inserted).ToString();
    }
}
