using Tkf91.Assignments.Likelihoods;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Trees;

/// <summary>Shows the tree, each leaf's sequence, and the two log likelihoods.</summary>
internal sealed class TreeView() : View("TKF91 tree likelihood")
{
    public static IEnumerable<(string Label, string Text)> InputRows(TreeInput input, int width)
    {
        var leaves = input.Sequences.Select(leaf => (Fitted(leaf.Key, LabelWidth - 1), Fitted(leaf.Value, width)));
        return [("Model", input.ModelInWords), ("Tree", input.Tree), .. leaves];
    }

    protected override IEnumerable<(string Label, string Text)> Rows(Example example, int width) =>
        [.. InputRows(TreeInput.Of(example.Input), width), .. LikelihoodView.Answers(example)];
}
