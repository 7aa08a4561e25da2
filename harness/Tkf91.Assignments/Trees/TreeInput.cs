using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Reference;

namespace Tkf91.Assignments.Trees;

/// <summary>The input of one case, as an entry gets it.</summary>
internal sealed record TreeInput(string Tree, IReadOnlyDictionary<string, string> Sequences)
{
    public double Lambda { get; init; } = 0.45;

    public double Mu { get; init; } = 0.5;

    public double[] Pi { get; init; } = [0.27, 0.24, 0.26, 0.23];

    // Not 1, so that the plainest case shows whether it is used.
    public double Rate { get; init; } = 0.8;

    public Phylogeny Phylogeny => Phylogeny.Parse(Tree);

    public TreeModel Model => new(Phylogeny, Lambda, Mu, Pi, Rate);

    public string ModelInWords => $"λ = {Lambda}, μ = {Mu}, rate = {Rate}, π = ({string.Join(", ", Pi)})";

    /// <param name="sequences">In the order in which the tree has its leaves.</param>
    public static TreeInput On(string tree, params IEnumerable<string> sequences) =>
        new(
            tree,
            new OrderedDictionary<string, string>(Phylogeny.Parse(tree).Leaves.Zip(sequences, KeyValuePair.Create))
        );

    public static TreeInput Of(Values input) =>
        new(input.Text(TreeProblem.TreeKey), input.NamedTexts(TreeProblem.SequencesKey))
        {
            Lambda = input.Number("lambda"),
            Mu = input.Number("mu"),
            Pi = input.Numbers("pi"),
            Rate = input.Number(TreeProblem.RateKey),
        };

    /// <param name="change">Is given each sequence with its place.</param>
    public TreeInput WithSequences(Func<string, int, string> change) =>
        this with
        {
            Sequences = new OrderedDictionary<string, string>(
                Sequences.Select((item, index) => KeyValuePair.Create(item.Key, change(item.Value, index)))
            ),
        };

    public Problem ToProblem() =>
        new(
            new()
            {
                [TreeProblem.TreeKey] = Tree,
                [TreeProblem.SequencesKey] = Values.Of(Sequences),
                ["lambda"] = Lambda,
                ["mu"] = Mu,
                ["pi"] = Pi,
                [TreeProblem.RateKey] = Rate,
            }
        );
}
