using Tkf91.Assignments.Classics;
using Tkf91.Classics.Edits;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Transcripts;

internal static class EditMistakes
{
    // A longer case is no witness, since a mistaken table would take too long to fill.
    private const int MostCells = 1_000_000;

    public static IEnumerable<KnownMistake> All =>
        [
            new(
                "insertions-for-deletions",
                "The transcript turns b into a. D deletes a character of a, and I inserts one of b: swap the two.",
                Mended((transcript, _, _) => string.Concat(transcript.Select(Swapped)))
            ),
            new(
                "transcript-backwards",
                "The transcript runs from the end to the start, as the traceback finds it. Reverse it.",
                Mended((transcript, _, _) => string.Concat(transcript.Reverse()))
            ),
            new(
                "traceback-stops-early",
                "The transcript lacks its first insertions or deletions. Once the traceback reaches row 0 or column 0, "
                    + "it must follow that to the corner.",
                Mended(WithItsStart)
            ),
            new(
                "zero-borders",
                "The table has zeros in row 0 and column 0. D(i, 0) is i, and D(0, j) is j.",
                Gives((a, b) => Distance(a, b, border: 0))
            ),
            new(
                "replacement-costs-two",
                "A replacement is counted as a deletion and an insertion. It is one edit.",
                Gives((a, b) => Distance(a, b, replacement: 2))
            ),
            new(
                "ignores-case",
                "Upper and lower case are taken as equal. They are different characters.",
                Gives((a, b) => EditDistance.Of(a.ToUpperInvariant(), b.ToUpperInvariant()))
            ),
        ];

    private static char Swapped(char step) =>
        step switch
        {
            'I' => 'D',
            'D' => 'I',
            _ => step,
        };

    /// <summary>Null if it begins with a step along a border, which such a traceback never takes.</summary>
    private static string? WithItsStart(string transcript, string a, string b)
    {
        var used = Replay.Used(transcript);
        var start = new string('D', Math.Max(0, a.Length - used.A)) + new string('I', Math.Max(0, b.Length - used.B));
        return transcript is ['I' or 'D', ..] ? null : start + transcript;
    }

    /// <summary>The transcript is a best one, once it is mended in that way.</summary>
    private static Func<TestCase, Values, bool> Mended(Func<string, string, string, string?> mend) =>
        (item, answer) =>
        {
            var (a, b) = EditTranscripts.TextsOf(item.Problem);
            return mend(answer.Text(EditTranscripts.Transcript), a, b) is { } mended
                && Replay.Complaint(mended, a, b) is null
                && Replay.Edits(mended) == item.Golden.Integer(EditTranscripts.Distance);
        };

    private static Func<TestCase, Values, bool> Gives(Func<string, string, int> distance) =>
        (item, answer) =>
        {
            var (a, b) = EditTranscripts.TextsOf(item.Problem);
            return item.Problem.Cells > MostCells || answer.Integer(EditTranscripts.Distance) == distance(a, b);
        };

    private static int Distance(string a, string b, int border = 1, int replacement = 1)
    {
        var row = Enumerable.Range(0, b.Length + 1).Select(j => j * border).ToArray();
        foreach (var letter in a)
        {
            var diagonal = row[0];
            row[0] += border;
            for (var j = 1; j <= b.Length; j++)
            {
                var paired = diagonal + (letter == b[j - 1] ? 0 : replacement);
                diagonal = row[j];
                row[j] = Math.Min(paired, Math.Min(row[j], row[j - 1]) + 1);
            }
        }

        return row[^1];
    }
}
