using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Mums;
using Tkf91.Classics.Genomes;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Genomes;

internal sealed class GenomeTool(MatchAssignment assignment) : MatchTool(assignment)
{
    private const string AsFasta = "fasta";
    private const int MostShown = 100_000;

    public override IReadOnlyList<Setting> Settings =>
        [
            MinLength,
            new(
                WholeGenomeAlignment.ShortGap,
                SettingKind.Integer,
                "A gap with at most this many letters in one sequence is closed with the fewest edits.",
                Default: 1000
            ),
            new(AsFasta, SettingKind.Switch, "Print only the rows, as FASTA."),
        ];

    protected override ToolResult Compare(Genome a, Genome b, ToolRequest request)
    {
        var minLength = request.Settings.Integer(MinLength.Name);
        var shortGap = request.Settings.Integer(WholeGenomeAlignment.ShortGap);
        var alignment = GenomeAligner.Align(a.Letters, b.Letters, minLength, shortGap);
        var columns = alignment.AlignedA.Length;
        var edits = AlignedPiece.EditsOf(alignment.AlignedA, alignment.AlignedB);
        string[][] facts =
        [
            .. Facts(a, b, alignment.Matches.Count, alignment.Chain, minLength),
            ["columns", $"{columns:N0}, of which {100.0 * (columns - edits) / Math.Max(1, columns):0.0}% are equal"],
            ["edits", $"{edits:N0}"],
        ];
        var totals = new Values { ["chainLength"] = alignment.Chain.Sum(match => match.Length), ["edits"] = edits };
        var json = request.NamesOf(a.Record, b.Record).With(totals).With(WholeGenomeAlignment.ResultsOf(alignment));
        var isFasta = request.Settings.Has(AsFasta);
        return new([json], () => isFasta ? Fasta(a, b, alignment) : Text(a, b, alignment, facts))
        {
            Page = () => DotPlot.Page(a, b, alignment.Matches, alignment.Chain, facts),
        };
    }

    private static string Text(Genome a, Genome b, GenomeAlignment alignment, string[][] facts)
    {
        var rows =
            alignment.AlignedA.Length > MostShown
                ? "The rows are too long to read here. Pass --fasta or --json to get them."
                : AlignedRows.InBlocks([a.Name, b.Name], [alignment.AlignedA, alignment.AlignedB]);
        return $"{TextTable.Format(facts)}\n\n{rows}";
    }

    private static string Fasta(Genome a, Genome b, GenomeAlignment alignment) =>
        $"{AlignedRows.AsFasta(a.Name, alignment.AlignedA)}\n{AlignedRows.AsFasta(b.Name, alignment.AlignedB)}";
}
