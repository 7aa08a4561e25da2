using Bogus;
using Tkf91.Assignments.Classics;
using Tkf91.Classics.Blast;
using Tkf91.Classics.Scoring;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Blast;

/// <summary>
/// Builds a case from the scores that each planted match shall have, column by column. The letters are random, but
/// where the hits lie and how far they extend is the same under every seed.
/// </summary>
internal sealed class Planting(Randomizer random, BlastSettings settings)
{
    private readonly string alphabet = settings.Substitutions.Alphabet ?? RandomLetters.Dna;
    private readonly List<string> pieces = [];
    private readonly List<string> records = [];

    private ILookup<int, (char Query, char Record)> PairsByScore =>
        field ??= alphabet
            .SelectMany(_ => alphabet, (a, b) => (a, b))
            .ToLookup(pair => (int)settings.Substitutions[pair.a, pair.b]);

    /// <summary>So deep a drop that no extension gets past it.</summary>
    private int[] Wall
    {
        get
        {
            var worst = PairsByScore.Min(pairs => pairs.Key);
            return [.. Enumerable.Repeat(worst, settings.DropOff / -worst + 1)];
        }
    }

    public static BlastSettings Protein(int wordLength, int threshold, int dropOff, int minScore) =>
        new(Substitutions.Blosum62, wordLength, threshold, dropOff, minScore);

    public static Values Line(string query, IEnumerable<string> database, BlastSettings settings) =>
        new Values { [SearchLine.Query] = query, [SearchLine.Database] = database.ToArray() }.With(
            SearchLine.Stating(settings)
        );

    public (string Query, string Record) Letters(int[] scores)
    {
        var pairs = Array.ConvertAll(scores, score => random.ArrayElement([.. PairsByScore[score]]));
        return (new([.. pairs.Select(pair => pair.Query)]), new([.. pairs.Select(pair => pair.Record)]));
    }

    public (string Query, string Record) Walled(int[] scores) => Letters([.. Wall, .. scores, .. Wall]);

    /// <summary>Adds a piece to the query, and a record that matches it so, for each list of scores.</summary>
    public Planting With(params int[][] matches)
    {
        foreach (var (piece, copy) in matches.Select(Walled))
        {
            pieces.Add(piece);
            records.Add(Flank() + copy + Flank());
        }

        return this;
    }

    public Values Line() =>
        Line(string.Concat(random.Shuffle(pieces)), random.Shuffle(records.Append(Flank() + Flank())), settings);

    public string Flank() => random.Letters(random.Int(1, 15), alphabet);
}
