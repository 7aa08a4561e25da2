namespace Tkf91.Classics.Blast;

/// <summary>What a search found.</summary>
/// <param name="Segments">By query, and then from the highest score down.</param>
/// <param name="Hits">The pairs of a word in the database and a position in the queries that it hit.</param>
/// <param name="SkippedWords">The database's words that were passed over as too often repeated.</param>
public sealed record BlastResult(IReadOnlyList<BlastSegment> Segments, long Hits, long SkippedWords);

/// <summary>A high-scoring segment pair: letters of a query above as many of a record. All count from 0.</summary>
/// <param name="Query">Which query.</param>
/// <param name="Record">Which record of the database.</param>
/// <param name="QueryStart">Its first letter in the query.</param>
/// <param name="RecordStart">Its first letter in the record as that was given, on either strand.</param>
/// <param name="Length">Its number of letters in each.</param>
/// <param name="Score">The sum of its columns' scores.</param>
/// <param name="Identities">The columns of two equal letters. N and X equal nothing.</param>
/// <param name="IsReverse">Whether the query matches the reverse complement of those letters of the record.</param>
public readonly record struct BlastSegment(
    int Query,
    int Record,
    int QueryStart,
    int RecordStart,
    int Length,
    int Score,
    int Identities,
    bool IsReverse
);
