using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Pairwise;
using Tkf91.Grader.Common;

namespace Tkf91.Assignments.Transcripts;

/// <summary>The distance, the alignment that reaches it, and its transcript.</summary>
internal sealed class EditTool(ClassicAssignment assignment) : ClassicTool(assignment)
{
    private const int TranscriptWidth = 60;

    public override IEnumerable<ToolResult> Run(ToolRequest request)
    {
        var pairs = request.Pairs();
        var letters = PairText.Letters(pairs, records => request.Letters.DnaOrProtein(records));
        foreach (var (a, b) in pairs)
        {
            var answer = Solved(new() { ["a"] = letters[a], ["b"] = letters[b] });
            var transcript = answer.Text(EditTranscripts.Transcript);
            var names = request.Labels(a, b);
            string Shown() => Text(names, transcript, Replay.Rows(transcript, letters[a], letters[b]));
            yield return new([request.NamesOf(a, b).With(answer)], Shown);
        }
    }

    private static string Text(string[] names, string transcript, (string A, string B) rows)
    {
        string Counted(char step, string name) => Spelling.Count(transcript.AsSpan().Count(step), name);

        var edits = $"{Counted('R', "replacement")}, {Counted('I', "insertion")}, {Counted('D', "deletion")}";
        string[][] facts =
        [
            ["distance", $"{Replay.Edits(transcript)}"],
            ["edits", edits],
            ["identity", PairText.Identity(rows.A, rows.B)],
        ];
        var steps = transcript
            .Chunk(TranscriptWidth)
            .Select((line, index) => new[] { index == 0 ? "transcript" : "", new string(line) });
        var blocks = AlignedRows.InBlocks(names, [rows.A, rows.B]);
        return transcript == ""
            ? TextTable.Format(facts)
            : $"{TextTable.Format(facts)}\n\n{blocks}\n\n{TextTable.Format(steps)}";
    }
}
