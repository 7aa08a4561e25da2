namespace Tkf91.Classics.Blast;

/// <summary>Lists the words that score at least a threshold against a word of the queries.</summary>
internal sealed class Neighbourhood
{
    private const int MaxWords = 20_000_000;

    private readonly LetterScores scores;
    private readonly WordAutomaton automaton;
    private readonly byte[] queries;
    private readonly byte[] word;

    // The highest score of each letter, which bounds what the rest of a word can add.
    private readonly int[] bestOf;

    private Neighbourhood(byte[] queries, LetterScores scores, int wordLength)
    {
        (this.queries, this.scores) = (queries, scores);
        var letters = Enumerable.Range(0, scores.Alphabet.Length);
        bestOf = [.. letters.Select(letter => letters.Max(other => scores[letter, other]))];
        automaton = new(scores.Alphabet.Length);
        word = new byte[wordLength];
    }

    public static WordAutomaton Automaton(byte[] queries, LetterScores scores, int wordLength, int threshold)
    {
        var neighbourhood = new Neighbourhood(queries, scores, wordLength);
        for (var position = 0; position + wordLength <= queries.Length; position++)
            neighbourhood.AddAll(position, threshold);

        neighbourhood.automaton.Complete();
        return neighbourhood.automaton;
    }

    private void AddAll(int position, int threshold)
    {
        var best = 0L;
        foreach (var letter in queries.AsSpan(position, word.Length))
        {
            if (letter >= LetterScores.Unknown)
                return;

            best += bestOf[letter];
        }

        Choose(position, chosen: 0, spare: best - threshold);
        if (automaton.Count > MaxWords)
        {
            throw new ClassicsInputException(
                $"The first {position:N0} letters of the queries have over {MaxWords:N0} neighbourhood words. "
                    + "Raise the threshold, or search with fewer queries at a time."
            );
        }
    }

    /// <summary>Tries each next letter, while the word can still lose <paramref name="spare"/> points.</summary>
    private void Choose(int position, int chosen, long spare)
    {
        if (chosen == word.Length)
        {
            automaton.Add(word, position);
            return;
        }

        var own = queries[position + chosen];
        for (byte letter = 0; letter < bestOf.Length; letter++)
        {
            var lost = bestOf[own] - scores[own, letter];
            word[chosen] = letter;
            if (lost <= spare)
                Choose(position, chosen + 1, spare - lost);
        }
    }
}
