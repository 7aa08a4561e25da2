using System.Globalization;

namespace Tkf91.Classics.Scoring;

/// <summary>The score of a column of two letters. Higher is better, and upper case differs from lower case.</summary>
public sealed class Substitutions
{
    private readonly double match;
    private readonly double mismatch;
    private readonly double[]? table;

    private Substitutions(double match, double mismatch) => (this.match, this.mismatch) = (match, mismatch);

    /// <param name="name">For messages.</param>
    /// <param name="alphabet">The letters of the table's rows, and of its columns.</param>
    /// <param name="table">Row by row. The letter of the first sequence chooses the row.</param>
    internal Substitutions(string name, string alphabet, double[] table) =>
        (Name, Alphabet, this.table) = (name, alphabet, table);

    /// <summary>The matrix of Henikoff and Henikoff (1992) for the 20 amino acids.</summary>
    public static Substitutions Blosum62 { get; } = Protein("BLOSUM62", ProteinTables.Blosum62);

    /// <summary>The matrix of Dayhoff and others (1978) for the 20 amino acids.</summary>
    public static Substitutions Pam250 { get; } = Protein("PAM250", ProteinTables.Pam250);

    /// <summary>The matrix's name, or null for a match and a mismatch score.</summary>
    public string? Name { get; }

    /// <summary>The letters that have scores, or null if all have.</summary>
    public string? Alphabet { get; }

    /// <summary>The matrix row by row, or without one the match and the mismatch score.</summary>
    internal IReadOnlyList<double> Scores => table ?? [match, mismatch];

    /// <summary>The score of a letter of the first sequence above a letter of the second.</summary>
    /// <exception cref="ClassicsInputException">The matrix lacks one of them.</exception>
    public double this[char a, char b]
    {
        get
        {
            if (table is null)
                return a == b ? match : mismatch;

            return table[IndexOf(a) * Alphabet!.Length + IndexOf(b)];
        }
    }

    /// <summary>One score for equal letters and one, usually negative, for different letters.</summary>
    /// <exception cref="ClassicsInputException">A score is beyond a billion in size, or not a number.</exception>
    public static Substitutions Simple(double match, double mismatch) =>
        new(Weights.Score(match, "The match score"), Weights.Score(mismatch, "The mismatch score"));

    /// <summary>BLOSUM62 or PAM250, in either case.</summary>
    /// <exception cref="ClassicsInputException">The name is another.</exception>
    public static Substitutions Named(string name) =>
        name.ToUpperInvariant() switch
        {
            "BLOSUM62" => Blosum62,
            "PAM250" => Pam250,
            _ => throw new ClassicsInputException($"There is no matrix '{name}'. Choose BLOSUM62 or PAM250."),
        };

    /// <summary>Refuses a sequence with a letter that has no score.</summary>
    /// <param name="sequence">The letters.</param>
    /// <param name="label">What a message calls it, such as "sequence A".</param>
    internal void Check(string sequence, string label)
    {
        var position = Alphabet is null ? -1 : sequence.AsSpan().IndexOfAnyExcept(Alphabet);
        if (position >= 0)
            throw new ClassicsInputException($"Letter {position + 1} of {label}: {Lacks(sequence[position])}");
    }

    private int IndexOf(char letter)
    {
        var index = Alphabet!.IndexOf(letter);
        return index >= 0 ? index : throw new ClassicsInputException(Lacks(letter));
    }

    private string Lacks(char letter) => $"{Name} has no score for '{letter}'. Its letters are {Alphabet}.";

    private static Substitutions Protein(string name, string scores)
    {
        var numbers = scores.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        var table = numbers.Select(number => double.Parse(number, CultureInfo.InvariantCulture));
        return new(name, ProteinTables.AminoAcids, [.. table]);
    }
}
