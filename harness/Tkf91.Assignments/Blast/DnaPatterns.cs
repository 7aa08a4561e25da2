using Bogus;
using Tkf91.Classics.Blast;
using Tkf91.Classics.Scoring;

namespace Tkf91.Assignments.Blast;

/// <summary>Random settings for DNA, and a notation for planted matches that has the same effect under all.</summary>
internal sealed class DnaPatterns
{
    /// <summary>Scores exactly the least score.</summary>
    public const string Barely = "WxR";

    private static readonly (int, int)[] Scorings = [(1, -2), (2, -3), (5, -4)];

    private readonly int match;
    private readonly int mismatch;

    public DnaPatterns(Randomizer random, int wordLength)
    {
        (match, mismatch) = random.ArrayElement(Scorings);

        // An extension gets past three mismatches in a row, and never past four.
        var dropOff = random.Int(-3 * mismatch + 1, -4 * mismatch - 1);
        var minScore = (2 * wordLength - 1) * match + mismatch;
        Settings = new(Substitutions.Simple(match, mismatch), wordLength, wordLength * match, dropOff, minScore);
    }

    public BlastSettings Settings { get; }

    /// <summary>W is a word of matches, R one short of that, r two short, m a match and x a mismatch.</summary>
    public int[] Scores(string pattern) => [.. pattern.SelectMany(Columns)];

    private IEnumerable<int> Columns(char symbol) =>
        symbol switch
        {
            'x' => [mismatch],
            'm' => [match],
            _ => Enumerable.Repeat(match, Settings.WordLength - "WRr".IndexOf(symbol)),
        };
}
