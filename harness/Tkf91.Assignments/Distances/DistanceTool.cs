using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Sequences;
using Tkf91.Classics.Distances;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Distances;

/// <summary>A table of distances: of all pairs in an alignment, unless some are chosen.</summary>
internal sealed class DistanceTool(ClassicAssignment assignment) : ClassicTool(assignment)
{
    private static readonly string[] Heading =
    [
        "A",
        "B",
        "sites",
        "transitions",
        "transversions",
        "Jukes-Cantor",
        "Kimura",
    ];

    public override string Files => "An alignment in FASTA, or a file for each row; - is standard input.";

    public override IEnumerable<ToolResult> Run(ToolRequest request)
    {
        var pairs = (request with { AllPairs = true }).Pairs();
        var records = pairs.SelectMany(pair => new[] { pair.A, pair.B }).Distinct();
        var rows = records.ToDictionary(record => record, request.Letters.Row);
        foreach (var (a, b) in pairs)
            RequireAligned(a, rows[a], b, rows[b]);

        var measured = pairs.Select(pair => new Measured(
            pair.A,
            pair.B,
            PairDistance.Between(rows[pair.A], rows[pair.B])
        ));
        yield return new(measured.Select(one => Json(request, one)), () => Text([.. measured]));
    }

    private static Values Json(ToolRequest request, Measured pair)
    {
        var distances = new Values
        {
            [EvolutionaryDistances.JukesCantor] = (object?)pair.Distance.JukesCantor ?? DBNull.Value,
            [EvolutionaryDistances.Kimura] = (object?)pair.Distance.Kimura ?? DBNull.Value,
            ["sites"] = pair.Distance.Sites,
            ["transitions"] = pair.Distance.Transitions,
            ["transversions"] = pair.Distance.Transversions,
        };
        return request.NamesOf(pair.A, pair.B).With(distances);
    }

    private static string Text(List<Measured> pairs)
    {
        static string Spelled(double? distance) => distance is null ? "none" : $"{distance:0.000000}";
        static string[] Row(Measured pair) =>
            [
                pair.A.Label,
                pair.B.Label,
                $"{pair.Distance.Sites}",
                $"{pair.Distance.Transitions}",
                $"{pair.Distance.Transversions}",
                Spelled(pair.Distance.JukesCantor),
                Spelled(pair.Distance.Kimura),
            ];

        var table = TextTable.Format([Heading, .. pairs.Select(Row)], 2, 3, 4, 5, 6);
        return pairs.Exists(pair => pair.Distance.Kimura is null)
            ? $"{table}\n\nThere is no distance where no site can be compared, or too many differ."
            : table;
    }

    private sealed record Measured(SequenceRecord A, SequenceRecord B, PairDistance Distance);
}
