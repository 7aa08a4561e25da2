using Tkf91.Classics.Blast;
using Tkf91.Grader.Seam;
using static Tkf91.Assignments.Blast.SearchLine;

namespace Tkf91.Assignments.Blast;

/// <summary>A word of a record that is in the neighbourhood of a word of the query.</summary>
internal readonly record struct Hit(int Record, int InQuery, int InRecord)
{
    public Diagonal Diagonal => new(Record, InRecord - InQuery);
}

/// <summary>The columns in which a record's position is the query's plus the shift.</summary>
internal readonly record struct Diagonal(int Record, int Shift);

/// <summary>Columns of a diagonal, by their positions in the query. The end is not among them.</summary>
internal readonly record struct Columns(int Start, int End)
{
    public bool Overlaps(Columns other) => Start < other.End && other.Start < End;

    public bool Holds(Columns other) => Start <= other.Start && other.End <= End;

    public Columns With(Columns other) => new(Math.Min(Start, other.Start), Math.Max(End, other.End));
}

/// <summary>A case with all its hits. A known mistake is a copy with some rule changed.</summary>
internal sealed record SearchCase
{
    private readonly LetterScores scores;

    public SearchCase(Problem problem)
    {
        Query = problem.Input.Text(SearchLine.Query);
        Records = problem.Input.Texts(Database);
        Settings = SettingsOf(problem.Input, [Query], Records);
        scores = new(Settings.Substitutions);
        Hits = AllHits();
    }

    public string Query { get; }

    public string[] Records { get; }

    public BlastSettings Settings { get; init; }

    public IReadOnlyList<Hit> Hits { get; init; }

    public bool ExtendsLeft { get; init; } = true;

    public Columns WordOf(Hit hit) => new(hit.InQuery, hit.InQuery + Settings.WordLength);

    public bool IsExact(Hit hit) =>
        string.CompareOrdinal(Query, hit.InQuery, Records[hit.Record], hit.InRecord, Settings.WordLength) == 0;

    /// <summary>All the columns that it has.</summary>
    public Columns Whole(Diagonal diagonal) =>
        new(Math.Max(0, -diagonal.Shift), Math.Min(Query.Length, Records[diagonal.Record].Length - diagonal.Shift));

    public int Score(Diagonal diagonal, Columns columns) =>
        Enumerable.Range(columns.Start, columns.End - columns.Start).Sum(column => Score(diagonal, column));

    public int Score(Diagonal diagonal, int column) =>
        scores[scores.CodeOf(Query[column]), scores.CodeOf(Records[diagonal.Record][column + diagonal.Shift])];

    private List<Hit> AllHits()
    {
        var words = BlastSearch.WordsOf(new CodedSequences([Query], scores, "query").Codes, scores, Settings);
        var records = new CodedSequences(Records, scores, "record");
        var lists = new int[records.Codes.Length];
        words.Scan(records.Codes, lists);
        var hits = new List<Hit>();
        for (var last = 0; last < lists.Length; last++)
        {
            for (var list = lists[last]; list != WordIndex.Nothing; list = words[list].Rest)
            {
                // The codes of the query begin with a barrier.
                var (record, start) = records.Locate(last + 1 - Settings.WordLength);
                hits.Add(new(record, words[list].Position - 1, start));
            }
        }

        return hits;
    }
}
