using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Trees;

/// <summary>Tries plain parameters and the smallest trees, and then cuts the sequences.</summary>
internal static class TreeShrinking
{
    private const int MostLeaves = 6;

    public static Shrinking Ways { get; } =
        new(
            [
                Changing(input => new(input.Tree, input.Sequences)),
                Changing(input => OnSmallerTree(input, "(a:0.2,b:0.3,c:0.4);", leaves: 3)),
                Changing(input => OnSmallerTree(input, "(a:0.2,b:0.3);", leaves: 2)),
                Changing(input => input.WithSequences((sequence, _) => sequence[..Math.Min(1, sequence.Length)])),
            ],
            [Together(), .. Enumerable.Range(0, MostLeaves).Select(Alone)]
        );

    private static Func<Problem, Problem> Changing(Func<TreeInput, TreeInput> change) =>
        problem => change(TreeInput.Of(problem.Input)).ToProblem();

    private static TreeInput OnSmallerTree(TreeInput input, string tree, int leaves) =>
        input.Sequences.Count < leaves
            ? input
            : input with
            {
                Tree = tree,
                Sequences = TreeInput.On(tree, input.Sequences.Values).Sequences,
            };

    private static Cut Together() =>
        new(
            item => item.Problem.Texts.Min(sequence => sequence.Length),
            (item, shorten) =>
                TreeInput.Of(item.Problem.Input).WithSequences((sequence, _) => shorten(sequence)).ToProblem()
        );

    private static Cut Alone(int leaf) =>
        new(
            item => item.Problem.Texts.ElementAtOrDefault(leaf)?.Length ?? 0,
            (item, shorten) =>
                TreeInput
                    .Of(item.Problem.Input)
                    .WithSequences((sequence, index) => index == leaf ? shorten(sequence) : sequence)
                    .ToProblem()
        );
}
