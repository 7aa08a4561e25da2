using System.Numerics;
using Tkf91.Assignments.Classics;

namespace Tkf91.Assignments.Multiples;

/// <summary>The sum-of-pairs recurrence with any of the slide's three errors.</summary>
/// <param name="CheapBorders">Whether i letters of one sequence alone cost i.</param>
/// <param name="PairsTwice">Whether two letters that differ are counted in both orders.</param>
/// <param name="Length">What is taken for n, where that stands in place of the number of sequences.</param>
internal sealed record SlideRecurrence(bool CheapBorders, bool PairsTwice, Func<string[], int>? Length)
{
    private static readonly bool[] WithoutAndWith = [false, true];

    private static readonly Func<string[], int>?[] Lengths =
    [
        null,
        sequences => sequences[0].Length,
        sequences => sequences.Max(sequence => sequence.Length),
    ];

    public static IEnumerable<KnownMistake> Mistakes =>
        [
            Having(
                recurrence => recurrence.CheapBorders,
                "slide-borders",
                "The borders are D(i, 0, …, 0) = i, as on the slide. The slide is wrong: each of those letters faces "
                    + "k − 1 gaps, so they cost (k − 1)·i."
            ),
            Having(
                recurrence => recurrence.Length is not null,
                "slide-gap-count",
                "A column's gaps cost |S|·(n − |S|) with n as a length, as on the slide. The slide is wrong: it must be "
                    + "|S|·(k − |S|), where k is the number of sequences."
            ),
            Having(
                recurrence => recurrence.PairsTwice,
                "slide-pairs-twice",
                "Two letters that differ cost 2, as the slide's sum over all l ≠ m makes it. The slide is wrong: each "
                    + "pair of rows counts once, so sum over l < m."
            ),
        ];

    private static IEnumerable<SlideRecurrence> All =>
        from length in Lengths
        from cheapBorders in WithoutAndWith
        from pairsTwice in WithoutAndWith
        select new SlideRecurrence(cheapBorders, pairsTwice, length);

    // Whoever follows the slide may have noticed some of its errors, and not the others.
    private static KnownMistake Having(Func<SlideRecurrence, bool> hasError, string code, string message) =>
        new(code, message, (item, answer) =>
            All.Where(hasError)
                .Any(one => one.Cost(MultipleAssignment.SequencesOf(item)) == answer.Integer(MultipleAssignment.Cost))
        );

    private int Cost(string[] sequences)
    {
        var strides = new int[sequences.Length + 1];
        strides[0] = 1;
        foreach (var (index, sequence) in sequences.Index())
            strides[index + 1] = strides[index] * (sequence.Length + 1);

        var rows = Length?.Invoke(sequences) ?? sequences.Length;
        var onBorder = CheapBorders ? 1 : sequences.Length - 1;
        var table = new int[strides[^1]];
        var last = new char[sequences.Length];
        for (var cell = 1; cell < table.Length; cell++)
        {
            var available = 0;
            for (var index = 0; index < sequences.Length; index++)
            {
                var length = cell % strides[index + 1] / strides[index];
                available |= length > 0 ? 1 << index : 0;
                last[index] = length > 0 ? sequences[index][length - 1] : AlignedRows.Gap;
            }

            table[cell] = int.MaxValue;
            for (var set = available; set > 0; set = (set - 1) & available)
            {
                var (offset, differing) = Column(set, last, strides);
                var letters = BitOperations.PopCount((uint)set);
                var gaps = BitOperations.IsPow2(available) ? onBorder : letters * (rows - letters);
                table[cell] = Math.Min(table[cell], table[cell - offset] + differing * (PairsTwice ? 2 : 1) + gaps);
            }
        }

        return table[^1];
    }

    /// <summary>How far back the cell before the column lies, and how many pairs of its letters differ.</summary>
    private static (int Offset, int Differing) Column(int set, char[] last, int[] strides)
    {
        var (offset, differing) = (0, 0);
        for (var rest = set; rest > 0; rest &= rest - 1)
        {
            var index = BitOperations.TrailingZeroCount(rest);
            offset += strides[index];
            for (var others = rest & (rest - 1); others > 0; others &= others - 1)
                differing += last[index] == last[BitOperations.TrailingZeroCount(others)] ? 0 : 1;
        }

        return (offset, differing);
    }
}
