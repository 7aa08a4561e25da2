using Tkf91.Classics.Scoring;

namespace Tkf91.Classics.Blast;

/// <summary>Numbers the letters, and scores pairs of those codes in whole numbers.</summary>
internal sealed class LetterScores
{
    /// <summary>N, X or any other letter outside the alphabet. It is in no word, and equals nothing.</summary>
    public const byte Unknown = 30;

    /// <summary>Stands between sequences, and scores so low that every extension stops at it.</summary>
    public const byte Barrier = 31;

    private const int Codes = 32;
    private const int Largest = 100;

    private readonly int[] table = new int[Codes * Codes];

    public LetterScores(Substitutions substitutions)
    {
        IsDna = substitutions.Alphabet is null;
        Alphabet = substitutions.Alphabet ?? "ACGT";
        Array.Fill(table, IsDna ? Whole(substitutions['A', 'C']) : -1);
        for (var a = 0; a < Alphabet.Length; a++)
        {
            for (var b = 0; b < Alphabet.Length; b++)
                table[a * Codes + b] = Whole(substitutions[Alphabet[a], Alphabet[b]]);
        }

        for (var code = 0; code < Codes; code++)
            table[code * Codes + Barrier] = table[Barrier * Codes + code] = -100_000_000;

        if (Pairs.Max() <= 0 || Pairs.Sum() >= 0)
        {
            throw new ClassicsInputException(
                "A match must score above 0, and two random letters below 0 on average, or no extension would end."
            );
        }
    }

    public string Alphabet { get; }

    public bool IsDna { get; }

    public int this[int query, int record] => table[query * Codes + record];

    private IEnumerable<int> Pairs =>
        from a in Enumerable.Range(0, Alphabet.Length)
        from b in Enumerable.Range(0, Alphabet.Length)
        select this[a, b];

    /// <summary>In either case, and U is T in DNA. What is no letter at all gets <see cref="Barrier"/>.</summary>
    public byte CodeOf(char letter)
    {
        if (!char.IsAsciiLetter(letter))
            return letter == '*' && !IsDna ? Unknown : Barrier;

        var upper = char.ToUpperInvariant(letter);
        var code = Alphabet.IndexOf(IsDna && upper == 'U' ? 'T' : upper);
        return code < 0 ? Unknown : (byte)code;
    }

    /// <summary>
    /// The score that an extension over equally frequent random letters reaches at most once in that many tries. The
    /// chance of a score s is at most e^(−λs), where λ makes the mean of e^(λ·score) over all pairs of letters 1.
    /// </summary>
    public int WithOdds(double tries)
    {
        int[] pairs = [.. Pairs];
        var (low, high) = (0.0, 8.0);
        for (var step = 0; step < 30; step++)
        {
            var lambda = (low + high) / 2;
            if (pairs.Average(score => Math.Exp(lambda * score)) < 1)
                low = lambda;
            else
                high = lambda;
        }

        return (int)Math.Ceiling(Math.Log(tries) / high);
    }

    private static int Whole(double score) =>
        double.IsInteger(score) && Math.Abs(score) <= Largest
            ? (int)score
            : throw new ClassicsInputException($"Scores must be whole numbers of at most {Largest} in size: {score}.");
}
