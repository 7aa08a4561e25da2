using System.Globalization;
using System.Text.RegularExpressions;
using Bogus;
using Tkf91.Assignments.Pairs;
using Tkf91.Reference;

namespace Tkf91.Assignments.Trees;

/// <summary>Random branch lengths and families of sequences, the same for the same seed.</summary>
internal sealed partial class TreeFaker(Randomizer random)
{
    private readonly SequenceFaker letters = new(random);

    public Randomizer Random => random;

    /// <summary>
    /// The longest sequences, by number of leaves, on which the slowest fair solution still keeps well within the time
    /// limit: the paper's chain in logarithms, with a full matrix of transitions.
    /// </summary>
    public static int LongestFor(int leaves) =>
        leaves switch
        {
            <= 2 => 60,
            3 => 24,
            4 => 7,
            5 => 3,
            _ => 1,
        };

    /// <summary>A length in hundredths.</summary>
    public double Length(double shortest, double longest) =>
        random.Int((int)Math.Round(100 * shortest), (int)Math.Round(100 * longest)) / 100.0;

    /// <summary>The shape with a length in place of each question mark.</summary>
    public string Tree(string shape, double shortest = 0.05, double longest = 0.9) =>
        OpenLength().Replace(shape, _ => Length(shortest, longest).ToString(CultureInfo.InvariantCulture));

    public string Letters(int length) => letters.Letters(length);

    /// <summary>Related sequences, of which none is empty.</summary>
    public TreeInput Family(string shape, int? longest = null)
    {
        var tree = Tree(shape);
        var leaves = Phylogeny.Parse(tree).Leaves;
        var length = longest ?? LongestFor(leaves.Count);
        var ancestor = Letters(length);
        var sequences = leaves.Select(leaf =>
            KeyValuePair.Create(leaf, letters.Relative(ancestor, random.Int(Math.Max(1, length - 2), length)))
        );

        // In another order than the tree's, since they go by name.
        return new(tree, new OrderedDictionary<string, string>(random.Shuffle(sequences.ToArray())));
    }

    [GeneratedRegex(@"\?")]
    private static partial Regex OpenLength();
}
