using Tkf91.Assignments.Classics;
using Tkf91.Classics.Genomes;
using Tkf91.Classics.Mums;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Mums;

internal sealed class MumTool(MatchAssignment assignment) : MatchTool(assignment)
{
    private static readonly string[] Heading = ["start in A", "start in B", "length", "in chain", "letters"];

    public override IReadOnlyList<Setting> Settings => [MinLength];

    protected override ToolResult Compare(Genome a, Genome b, ToolRequest request)
    {
        var minLength = request.Settings.Integer(MinLength.Name);
        var matches = MumFinder.Find(a.Letters, b.Letters, minLength);
        var chain = new Lazy<List<Mum>>(() => Chaining.Heaviest(matches));
        var json = new Values { [UniqueMatches.Matches] = MumReference.Rows(matches) };
        return new([request.NamesOf(a.Record, b.Record).With(json)], () => Text(a, b, matches, chain.Value, minLength))
        {
            Page = () => DotPlot.Page(a, b, matches, chain.Value, Facts(a, b, matches.Count, chain.Value, minLength)),
        };
    }

    private static string Text(Genome a, Genome b, IReadOnlyList<Mum> matches, List<Mum> chain, int minLength)
    {
        var facts = TextTable.Format(Facts(a, b, matches.Count, chain, minLength));
        if (matches.Count == 0)
            return facts;

        var chained = chain.ToHashSet();
        string[] Row(Mum match) =>
            [
                $"{match.StartA + 1}",
                $"{match.StartB + 1}",
                $"{match.Length}",
                chained.Contains(match) ? "yes" : "no",
                SafeText.Shorten(a.Letters.Substring(match.StartA, Math.Min(match.Length, 41)), 40),
            ];

        var table = TextTable.Format([Heading, .. matches.Select(Row)], 0, 1, 2);
        return $"{facts}\n\n{table}\n\nPositions count from 1 here, and from 0 in JSON.";
    }
}
