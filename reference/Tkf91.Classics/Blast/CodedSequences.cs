namespace Tkf91.Classics.Blast;

/// <summary>Many sequences as one array of codes, with a barrier before and after each.</summary>
internal sealed class CodedSequences
{
    private readonly int[] starts;

    /// <param name="sequences">The letters.</param>
    /// <param name="scores">Gives their codes.</param>
    /// <param name="kind">What a message calls one of them.</param>
    public CodedSequences(IReadOnlyList<string> sequences, LetterScores scores, string kind)
    {
        starts = new int[sequences.Count];
        Codes = new byte[1 + sequences.Sum(sequence => sequence.Length + 1)];
        Array.Fill(Codes, LetterScores.Barrier);
        byte[] codeOf = [.. Enumerable.Range(0, 128).Select(letter => scores.CodeOf((char)letter))];
        var start = 1;
        for (var index = 0; index < sequences.Count; index++)
        {
            var letters = sequences[index];
            var codes = Codes.AsSpan(start, letters.Length);
            for (var i = 0; i < codes.Length; i++)
                codes[i] = codeOf[Math.Min((int)letters[i], 127)];

            var stray = codes.IndexOf(LetterScores.Barrier);
            if (stray >= 0)
            {
                throw new ClassicsInputException(
                    $"Character {stray + 1} of {kind} {index + 1} is U+{(int)letters[stray]:X4}, which is not a letter."
                );
            }

            starts[index] = start;
            start += letters.Length + 1;
        }
    }

    public byte[] Codes { get; }

    /// <summary>The other strand of DNA. With the codes of ACGT, a letter and its complement add up to 3.</summary>
    public static byte[] ReverseComplement(ReadOnlySpan<byte> codes)
    {
        var other = new byte[codes.Length];
        for (var i = 0; i < codes.Length; i++)
            other[^(i + 1)] = codes[i] < 4 ? (byte)(3 - codes[i]) : codes[i];
        return other;
    }

    /// <summary>The sequence that a position of <see cref="Codes"/> is in, and the position within it.</summary>
    public (int Sequence, int Position) Locate(int position)
    {
        var found = Array.BinarySearch(starts, position);
        var sequence = found >= 0 ? found : ~found - 1;
        return (sequence, position - starts[sequence]);
    }
}
