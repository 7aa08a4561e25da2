using Tkf91.Assignments.Trees;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Sampling;

/// <summary>Shows how often an entry drew what, beside the exact posterior, or else the rows that it gave.</summary>
internal sealed class SamplerView() : View("TKF91 alignment sampler")
{
    private const int MostRows = 8;

    public override string OverallPurpose => "All draws together follow the posterior, outside the minor groups.";

    public override IEnumerable<string> Lines(Example example, int width)
    {
        var lines = base.Lines(example, width);
        if (DrawSummary.In(example.Remarks) is not { } summary)
            return lines;

        string Line(ShownFrequency shown) =>
            TableLine(
                Percent(shown.Probability),
                Allowed(shown, summary),
                Percent((double)shown.Count / summary.Draws),
                mark: shown.IsAllowed ? ' ' : '!',
                Fitted(shown.Feature, width)
            );

        var heading = TableLine("exact", "allowed", "yours", mark: ' ', "draws with");
        return [.. lines, heading, .. summary.Frequencies.Select(Line)];
    }

    public override string Html(Example example)
    {
        if (DrawSummary.In(example.Remarks) is not { } summary)
            return base.Html(example);

        var leaves = TreeInput.Of(example.Input).Phylogeny.Leaves;
        double Place(double count) => Math.Round(100 * count / summary.Draws, 2);
        object Row(ShownFrequency shown) =>
            new
            {
                shown.Feature,
                shown.IsAllowed,
                Alignment = shown.Kind == Spelling.Kebab(FeatureKind.Alignment)
                    ? leaves.Zip(shown.Feature.Split(Feature.BetweenRows), (leaf, row) => $"{leaf} {row}")
                    : null,
                Exact = Percent(shown.Probability),
                Allowed = Allowed(shown, summary),
                Yours = Percent((double)shown.Count / summary.Draws),
                ExactAt = Place(shown.Probability * summary.Draws),
                AllowedFrom = Place(shown.Fewest),
                AllowedWidth = Place(shown.Most - shown.Fewest),
                YoursAt = Place(shown.Count),
            };

        var model = new { Input = base.Html(example), Rows = summary.Frequencies.Select(Row) };
        return Templates.RenderOwn(typeof(SamplerView), "draws.html", model)!;
    }

    protected override IEnumerable<(string Label, string Text)> Rows(Example example, int width)
    {
        // The leaves are in the order of the tree, as are the rows of the alignments below them.
        var input = TreeInput.Of(example.Input);
        var inOrder = TreeInput.On(input.Tree, input.Phylogeny.Leaves.Select(leaf => input.Sequences[leaf]));
        foreach (var row in TreeView.InputRows(input with { Sequences = inOrder.Sequences }, width))
            yield return row;

        if (DrawSummary.In(example.Remarks) is { } summary)
        {
            var different = Spelling.Count(summary.Distinct, "different alignment");
            yield return ("Draws", $"{summary.Draws:N0} seeds gave {different}");
        }
        else if (example.Actual?[DrawnRows.Key] is Values rows)
        {
            foreach (var (name, text) in rows.Items.Take(MostRows))
                yield return ("Row", $"{Fitted(name, LabelWidth)}  {Fitted(text as string, width)}");
        }
    }

    private static string Percent(double share) => $"{100 * share:0.0}%";

    private static string Allowed(ShownFrequency shown, DrawSummary summary) =>
        $"{100.0 * shown.Fewest / summary.Draws:0.0}–{Percent((double)shown.Most / summary.Draws)}";

    private static string TableLine(string exact, string allowed, string yours, char mark, string feature) =>
        Labelled("", $"{exact, 6}  {allowed, 12}  {yours, 6} {mark} {feature}");
}
