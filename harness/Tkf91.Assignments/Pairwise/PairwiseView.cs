using Tkf91.Assignments.Classics;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Pairwise;

/// <summary>Shows the parts of the gap's cost as the values that a function gets.</summary>
internal sealed class PairwiseView(Assignment assignment) : ClassicView(assignment)
{
    protected override IEnumerable<(string Label, string Text)> Rows(Example example, int width)
    {
        var others = example.Input.Items.Where(item => item.Name != "gap");
        var input = new Values(others).With(example.Input["gap"] as Values ?? new());
        return base.Rows(example with { Input = input }, width);
    }
}
