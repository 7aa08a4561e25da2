using Tkf91.Reference.Model;
using Tkf91.Reference.Trees.Newick;

namespace Tkf91.Reference.Trees;

/// <summary>
/// A tree and the sequence at each of its leaves, with a number for every column that they can form. A column gives
/// each leaf a gap or one of the letters that its sequence has. Its number is the sum of one code for each letter.
/// </summary>
internal sealed class Family
{
    /// <summary>What <see cref="LetterIn"/> gives for a leaf without a letter.</summary>
    public const int Gap = -1;

    private readonly int[][] alphabets;
    private readonly int[] units;

    public Family(EvolvingTree tree, string[] sequences)
    {
        for (var leaf = 0; leaf < sequences.Length; leaf++)
            Dna.Validate(sequences[leaf], TreeText.Quoted(tree.Names[leaf]));

        Tree = tree;
        Sequences = sequences;
        alphabets = Array.ConvertAll(sequences, sequence => sequence.Distinct().Select(Dna.Code).ToArray());
        Limits.CheckColumns(sequences, alphabets.Aggregate(1.0, (count, alphabet) => count * (alphabet.Length + 1)));

        LastDigit = Leaves.MaxBy(leaf => (!tree.Twins(leaf).Any(), sequences[leaf].Length));
        units = new int[sequences.Length];
        foreach (var leaf in Leaves.OrderBy(leaf => leaf == LastDigit))
        {
            units[leaf] = ColumnCount;
            ColumnCount *= alphabets[leaf].Length + 1;
        }
    }

    public EvolvingTree Tree { get; }

    public string[] Sequences { get; }

    public IEnumerable<int> Leaves => Enumerable.Range(0, Sequences.Length);

    public int ColumnCount { get; } = 1;

    /// <summary>
    /// The leaf with the largest codes, along which vectors run: the longest one that can gain a letter alone.
    /// </summary>
    public int LastDigit { get; }

    /// <summary>The cells of the whole table: one for each choice of a suffix of every sequence.</summary>
    public double CellCount => Sequences.Aggregate(1.0, (count, sequence) => count * (sequence.Length + 1));

    /// <inheritdoc cref="EvolvingTree.Contradiction"/>
    public (string Name, string Other)? Contradiction => Tree.Contradiction(Sequences);

    public void RefuseContradiction() => Tree.RefuseContradiction(Sequences);

    /// <summary>
    /// The letters that a leaf has, by <see cref="Dna.Code"/>, with what each adds to a column's number.
    /// </summary>
    public IEnumerable<(int Letter, int Code)> Alphabet(int leaf) =>
        alphabets[leaf].Select((letter, index) => (letter, (index + 1) * units[leaf]));

    /// <summary>At k, the code of the first letter of the leaf's suffix of k letters; at 0, that of a gap.</summary>
    public int[] SuffixCodes(int leaf)
    {
        var codes = Alphabet(leaf).ToDictionary();
        return [0, .. Sequences[leaf].Reverse().Select(letter => codes[Dna.Code(letter)])];
    }

    /// <summary>A leaf's letter in a column, by <see cref="Dna.Code"/>, or <see cref="Gap"/>.</summary>
    public int LetterIn(int column, int leaf)
    {
        var digit = column / units[leaf] % (alphabets[leaf].Length + 1);
        return digit == 0 ? Gap : alphabets[leaf][digit - 1];
    }
}
