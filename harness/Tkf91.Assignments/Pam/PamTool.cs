using Tkf91.Assignments.Classics;
using Tkf91.Classics.Pam;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using static Tkf91.Assignments.Pam.PamMatrix;

namespace Tkf91.Assignments.Pam;

/// <summary>Counts the mutations in an alignment, and prints their matrix.</summary>
internal sealed class PamTool(ClassicAssignment assignment) : ClassicTool(assignment)
{
    public override string Files => "An alignment of close relatives in FASTA, DNA or protein; - is standard input.";

    public override bool TakesPairs => false;

    public override IReadOnlyList<Setting> Settings =>
        [new(Distance, SettingKind.Number, "The steps, each of which changes one letter in a hundred.", 250.0)];

    public override IEnumerable<ToolResult> Run(ToolRequest request)
    {
        var records = request.Records();
        var rows = request.Letters.DnaOrProtein(records, keepGaps: true);
        foreach (var (record, row) in records.Zip(rows))
            RequireAligned(records[0], rows[0], record, row);

        var counted = MutationCounts.In(rows);
        var distance = request.Settings.Number(Distance);
        var scores = new PamModel(counted.Counts, counted.Frequencies).Scores(distance);
        var json = new Values
        {
            ["alphabet"] = counted.Alphabet,
            [Counts] = RowByRow(counted.Counts),
            [Frequencies] = counted.Frequencies,
            [Distance] = distance,
            [Scores] = RowByRow(scores),
        };
        yield return new([json], () => Text(counted, distance, scores));
    }

    // Unlike a student's function, the tool takes a distance that is not whole.
    public override Values Answer(Values line, Values settings) =>
        new() { [Scores] = RowByRow(ModelOf(line).Scores(settings.With(line).Number(Distance))) };

    private static string Text(MutationCounts counted, double distance, double[,] scores)
    {
        // Twenty columns with decimals would not fit a terminal.
        var alphabet = counted.Alphabet;
        var decimals = alphabet.Length > 10 ? 0 : 2;
        string Spelled(double score) =>
            double.IsFinite(score)
                ? (Math.Round(score, decimals) + 0.0).ToString($"F{decimals}", provider: null)
                : "-inf";
        string[] Row(char letter, int a) => [$"{letter}", .. alphabet.Select((_, b) => Spelled(scores[a, b]))];

        string[] heading = ["", .. alphabet.Select(letter => $"{letter}")];
        var table = TextTable.Format([heading, .. alphabet.Select(Row)], [.. Enumerable.Range(1, alphabet.Length)]);
        var differences = Spelling.Count((long)RowByRow(counted.Counts).Sum() / 2, "difference");
        return $"PAM {distance}, from {differences} between pairs of rows. A score is 10 log10 of the odds.\n\n{table}";
    }
}
