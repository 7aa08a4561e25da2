using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Searches;
using Tkf91.Classics.Consensus;
using Tkf91.Classics.Edits;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Consensus;

internal sealed class ConsensusTool(ClassicAssignment assignment) : ClassicTool(assignment)
{
    public override string Files => "FASTA files, all of whose records count; - is standard input.";

    public override bool TakesPairs => false;

    public override IReadOnlyList<Setting> Settings => [.. SearchFlags.With(ConsensusFinder.Defaults)];

    public override string Picture => "the convergence of each run";

    public override bool TakesLinesLiterally => true;

    public override IEnumerable<ToolResult> Run(ToolRequest request)
    {
        var records = request.Records();
        var sequences = request.Letters.DnaOrProtein(records);
        var found = Find(sequences, request.Settings);
        var convergence = new Convergence(found.Runs, found.LowerBound);
        string[] names = [.. records.Select(record => record.Label)];
        var distances = Array.ConvertAll(sequences, sequence => (double)EditDistance.Of(found.Consensus, sequence));

        var json = Json(found).With(new() { ["names"] = names, ["distances"] = distances }).With(convergence.Json);
        var text = Text(found, convergence, names.Zip(distances, (name, distance) => new[] { name, $"{distance}" }));
        yield return new([json], () => text)
        {
            Page = () => convergence.Page("Cross-entropy consensus", Spelling.Count(names.Length, "sequence"), text),
        };
    }

    public override Values Answer(Values line, Values settings) =>
        Json(
            Find(
                line.Texts(ConsensusSearch.Sequences),
                settings.With(new(line.Items.Where(item => item.Value is not null)))
            )
        );

    private static FoundConsensus Find(string[] sequences, Values settings) =>
        ConsensusFinder.Find(sequences, settings.Integer(Seeds.Key), SearchFlags.Read(settings));

    private static Values Json(FoundConsensus found) =>
        new() { [BestOfSeeds.Cost] = found.Cost, [ConsensusSearch.Letters] = found.Consensus };

    private static string Text(FoundConsensus found, Convergence convergence, IEnumerable<string[]> distances)
    {
        var standing = found.Cost == found.LowerBound ? ", which is the least" : $"; none is below {found.LowerBound}";
        var isImproved = found.Cost < found.Runs.Min(run => run.Min(round => round.Best));
        string[][] facts =
        [
            ["consensus", found.Consensus == "" ? "(empty)" : found.Consensus],
            ["cost", $"{found.Cost}{standing}"],
            ["search", convergence.Summary + (isImproved ? ", before single edits" : "")],
        ];
        return $"{TextTable.Format(facts)}\n\n{TextTable.Format([ ["sequence", "distance"], .. distances ], 1)}";
    }
}
