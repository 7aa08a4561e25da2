namespace Tkf91.Classics.Blast;

/// <summary>Letters of the queries above as many of the database, by their positions among the codes.</summary>
internal readonly record struct Stretch(int InQueries, int InDatabase, int Length, int Score)
{
    public int Diagonal => InDatabase - InQueries;

    public int End => InDatabase + Length;
}

/// <summary>Extends a hit to both sides, without gaps.</summary>
internal sealed class Extender(byte[] queries, byte[] database, LetterScores scores, BlastSettings settings)
{
    /// <summary>The pairs of letters that all extensions have looked at.</summary>
    public long Steps { get; private set; }

    public Stretch Around(int inQueries, int inDatabase)
    {
        var wordLength = settings.WordLength;
        var word = 0;
        for (var i = 0; i < wordLength; i++)
            word += scores[queries[inQueries + i], database[inDatabase + i]];

        var left = Best(inQueries - 1, inDatabase - 1, direction: -1);
        var right = Best(inQueries + wordLength, inDatabase + wordLength, direction: 1);
        return new(
            inQueries - left.Length,
            inDatabase - left.Length,
            left.Length + wordLength + right.Length,
            left.Score + word + right.Score
        );
    }

    /// <summary>The shortest extension with the best score that is seen before the score drops too far.</summary>
    private (int Length, int Score) Best(int inQueries, int inDatabase, int direction)
    {
        var dropOff = settings.DropOff;
        var best = (Length: 0, Score: 0);
        var (length, score) = (0, 0);
        while (score >= best.Score - dropOff)
        {
            score += scores[queries[inQueries + length * direction], database[inDatabase + length * direction]];
            length++;
            if (score > best.Score)
                best = (length, score);
        }

        Steps += length;
        return best;
    }
}
