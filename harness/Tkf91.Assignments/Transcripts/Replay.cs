using Tkf91.Assignments.Classics;
using Tkf91.Grader.Common;

namespace Tkf91.Assignments.Transcripts;

/// <summary>Follows a transcript through its two texts.</summary>
internal static class Replay
{
    public static int Edits(string transcript) => transcript.Length - transcript.AsSpan().Count('M');

    /// <summary>How many characters of each text it uses.</summary>
    public static (int A, int B) Used(string transcript) =>
        (transcript.Length - transcript.AsSpan().Count('I'), transcript.Length - transcript.AsSpan().Count('D'));

    /// <summary>Why it does not turn a into b, as a sentence. Null if it does.</summary>
    public static string? Complaint(string transcript, string a, string b)
    {
        if (transcript.AsSpan().IndexOfAnyExcept("MRID") is >= 0 and var stray)
            return $"Step {stray + 1} is {Quoted(transcript[stray])}, and a transcript has only M, R, I and D.";

        if (Used(transcript) is var used && used != (a.Length, b.Length))
        {
            return $"Its M, R and D use {Spelling.Count(used.A, "character")} of a, which has {a.Length}. "
                + $"Its M, R and I use {used.B} of b, which has {b.Length}.";
        }

        var (rowA, rowB) = Rows(transcript, a, b);
        foreach (var (index, step) in transcript.Index())
        {
            var (inA, inB) = (rowA[index], rowB[index]);
            if (step is 'M' or 'R' && step != (inA == inB ? 'M' : 'R'))
                return $"Step {index + 1} is {step}, but it meets {Quoted(inA)} in a and {Quoted(inB)} in b.";
        }

        return null;
    }

    /// <summary>The alignment that it stands for. It must use both texts up.</summary>
    public static (string A, string B) Rows(string transcript, string a, string b) =>
        (Row(transcript, a, gap: 'I'), Row(transcript, b, gap: 'D'));

    private static string Row(string transcript, string text, char gap)
    {
        var row = new char[transcript.Length];
        var next = 0;
        for (var column = 0; column < row.Length; column++)
            row[column] = transcript[column] == gap ? AlignedRows.Gap : text[next++];

        return new(row);
    }

    private static string Quoted(char letter) => letter is >= ' ' and <= '~' ? $"'{letter}'" : $"U+{(int)letter:X4}";
}
