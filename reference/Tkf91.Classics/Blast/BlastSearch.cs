namespace Tkf91.Classics.Blast;

/// <summary>The ungapped BLAST of 1990: list words, scan the database for them, and extend each hit.</summary>
public static class BlastSearch
{
    /// <summary>The most letters of all queries together. Their index takes about 45 bytes for each.</summary>
    public const int MaxQueryLetters = 20_000_000;

    /// <summary>The most letters of all records together.</summary>
    public const int MaxDatabaseLetters = 1_000_000_000;

    /// <summary>The most hits on one strand.</summary>
    public const int MaxHits = 1_000_000_000;

    /// <summary>The most segments on one strand.</summary>
    public const int MaxSegments = 1_000_000;

    /// <summary>The segments that reach the least score. None overlap on a diagonal.</summary>
    /// <remarks>
    /// Case does not matter. A letter outside the alphabet, such as N or X, is in no word, and scores as a mismatch in
    /// DNA and −1 in a protein.
    /// </remarks>
    /// <exception cref="ClassicsInputException">
    /// A character is no letter, a setting is out of range, or the search is beyond a limit.
    /// </exception>
    public static BlastResult Find(
        IReadOnlyList<string> queries,
        IReadOnlyList<string> database,
        BlastSettings settings
    )
    {
        settings.Check();
        CheckSize(queries, MaxQueryLetters, "queries");
        CheckSize(database, MaxDatabaseLetters, "records");
        var scores = new LetterScores(settings.Substitutions);
        var asked = new CodedSequences(queries, scores, "query");
        var records = new CodedSequences(database, scores, "record");
        var words = WordsOf(asked.Codes, scores, settings);

        var segments = new List<BlastSegment>();
        var (hits, skipped) = (0L, 0L);
        bool[] strands = settings.BothStrands ? [false, true] : [false];
        foreach (var isReverse in strands)
        {
            var strand = isReverse ? CodedSequences.ReverseComplement(records.Codes) : records.Codes;
            var search = new StrandSearch(words, strand, settings);
            if ((long)Math.Min(words.LongestList, settings.MaxRepeats) * strand.Length > MaxHits)
                CheckHits(search.CountHits());

            foreach (var stretch in search.Extend(asked.Codes, scores))
                segments.Add(Located(stretch, asked, records, strand, isReverse));
            hits += search.Hits;
            skipped += search.Skipped;
        }

        segments.Sort((left, right) => Rank(left).CompareTo(Rank(right)));
        return new(segments, hits, skipped);
    }

    internal static WordIndex WordsOf(byte[] queries, LetterScores scores, BlastSettings settings) =>
        settings.IsProtein
            ? Neighbourhood.Automaton(queries, scores, settings.WordLength, settings.Threshold)
            : new WordTable(queries, settings.WordLength);

    private static BlastSegment Located(
        Stretch stretch,
        CodedSequences queries,
        CodedSequences records,
        byte[] strand,
        bool isReverse
    )
    {
        var identities = 0;
        for (var i = 0; i < stretch.Length; i++)
        {
            var letter = queries.Codes[stretch.InQueries + i];
            identities += (letter == strand[stretch.InDatabase + i]) & (letter != LetterScores.Unknown) ? 1 : 0;
        }

        var (query, queryStart) = queries.Locate(stretch.InQueries);
        var (record, recordStart) = records.Locate(isReverse ? strand.Length - stretch.End : stretch.InDatabase);
        return new(query, record, queryStart, recordStart, stretch.Length, stretch.Score, identities, isReverse);
    }

    private static (int, int, int, int, int, bool) Rank(BlastSegment segment) =>
        (segment.Query, -segment.Score, segment.Record, segment.QueryStart, segment.RecordStart, segment.IsReverse);

    private static void CheckSize(IReadOnlyList<string> sequences, int limit, string kind)
    {
        var letters = sequences.Sum(sequence => (long)sequence.Length);
        if (letters > limit || sequences.Count > limit)
        {
            throw new ClassicsInputException(
                $"The {sequences.Count:N0} {kind} have {letters:N0} letters, and the limit is {limit:N0}. "
                    + "Search a part of them at a time."
            );
        }
    }

    private static void CheckHits(long hits)
    {
        if (hits > MaxHits)
        {
            throw new ClassicsInputException(
                $"The words have {hits:N0} hits, and the limit is {MaxHits:N0}. Use longer words or a higher "
                    + "threshold, leave out words that are often repeated, or align with genome-alignment."
            );
        }
    }
}
