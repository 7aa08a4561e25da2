using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Sequences;
using Tkf91.Classics.Multiple;
using Tkf91.Grader;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using static Tkf91.Assignments.Multiples.MultipleAssignment;

namespace Tkf91.Assignments.Multiples;

/// <summary>Aligns all the records of the files.</summary>
internal sealed class MultipleTool(MultipleAssignment assignment) : ClassicTool(assignment)
{
    private const string AsFasta = "fasta";

    public override string Files => "FASTA files, all of whose records are aligned; - is standard input.";

    public override bool TakesPairs => false;

    public override IReadOnlyList<Setting> Settings =>
        [new(AsFasta, SettingKind.Switch, "Print only the rows, as FASTA.")];

    public override bool TakesLinesLiterally => true;

    public override IEnumerable<ToolResult> Run(ToolRequest request)
    {
        var records = request.Records();
        if (records is [var only])
            throw new InputException($"{only.Source} has one record, and an alignment needs two; name another file.");

        var (alignment, star) = assignment.Align(request.Letters.DnaOrProtein(records), request.Progress);
        string[] names = [.. records.Select(record => record.Label)];
        var json = new Values
        {
            ["names"] = names,
            [Cost] = (double)alignment.Cost,
            [Rows] = alignment.Rows,
            [CentreSum] = (double)star.CentreSum,
            ["centre"] = star.Centre,
            ["lowerBound"] = (double)star.LowerBound,
        };
        var isFasta = request.Settings.Has(AsFasta);
        yield return new([json], () => isFasta ? Fasta(records, alignment) : Text(names, alignment, star));
    }

    public override Values Answer(Values line, Values settings) => Assignment.Solve(Assignment.ProblemOf(line));

    private static string Fasta(IReadOnlyList<SequenceRecord> records, MultipleAlignment alignment)
    {
        var headers = records.Select(record => record.Title == "" ? record.Label : record.Title);
        return string.Join('\n', headers.Zip(alignment.Rows, AlignedRows.AsFasta));
    }

    private static string Text(string[] names, MultipleAlignment alignment, CentreStar star)
    {
        string[][] facts = ReferenceEquals(alignment, star.Alignment)
            ?
            [
                ["cost", $"{alignment.Cost}"],
                ["centre", $"{names[star.Centre]}, whose distances to the others sum to {star.CentreSum}"],
                ["bounds", $"no alignment costs less than {star.LowerBound}, and no star more than {star.UpperBound}"],
            ]
            :
            [
                ["cost", $"{alignment.Cost}, which is the least"],
                ["centre-star", $"{star.Alignment.Cost}"],
            ];
        return $"{TextTable.Format(facts)}\n\n{AlignedRows.InBlocks(names, alignment.Rows)}";
    }
}
