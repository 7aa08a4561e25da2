using Tkf91.Classics.Pairwise;
using Tkf91.Classics.Scoring;

namespace Tkf91.Classics.Blast;

/// <summary>How many of the matches that local alignment finds were also found by a search.</summary>
/// <param name="Detected">The existing matches that a segment overlaps in both sequences.</param>
/// <param name="Existing">
/// The pairs of a query and a strand of a record whose best local alignment reaches the least score.
/// </param>
public sealed record BlastSensitivity(int Detected, int Existing)
{
    /// <summary>The most cells of all local alignments together.</summary>
    public const long MaxCells = 10_000_000_000;

    // What it costs to set up one alignment, so that millions of tiny ones are refused too.
    private const int CellsOfAPair = 10_000;

    /// <summary>Detected over existing, or 1 if there is nothing to miss.</summary>
    public double Ratio => Existing == 0 ? 1 : (double)Detected / Existing;

    /// <summary>Searches, and aligns every query with every record under the same scores and these gaps.</summary>
    /// <exception cref="ClassicsInputException">The search is refused, or there are too many cells.</exception>
    public static BlastSensitivity Measure(
        IReadOnlyList<string> queries,
        IReadOnlyList<string> database,
        BlastSettings settings,
        GapCost gaps
    )
    {
        bool[] strands = settings.BothStrands ? [false, true] : [false];
        CheckSize(queries, database, strands.Length);
        var segments = BlastSearch
            .Find(queries, database, settings)
            .Segments.ToLookup(segment => (segment.Query, segment.Record, segment.IsReverse));
        var scores = new LetterScores(settings.Substitutions);
        var substitutions = WithUnknown(scores);
        string[] asked = [.. queries.Select(query => Spelled(query, scores, isReverse: false))];
        var (detected, existing) = (0, 0);
        foreach (
            var (record, isReverse) in Enumerable.Range(0, database.Count).SelectMany(_ => strands, ValueTuple.Create)
        )
        {
            var strand = Spelled(database[record], scores, isReverse);
            for (var query = 0; query < asked.Length; query++)
            {
                var best = PairAligner.Local(asked[query], strand, substitutions, gaps);
                if (best.Score < settings.MinScore)
                    continue;

                existing++;
                if (segments[(query, record, isReverse)].Any(segment => Overlap(segment, best, strand.Length)))
                    detected++;
            }
        }

        return new(detected, existing);
    }

    private static bool Overlap(BlastSegment segment, PairAlignment best, int recordLength)
    {
        var onStrand = segment.IsReverse ? recordLength - segment.RecordStart - segment.Length : segment.RecordStart;
        return Meets(segment.QueryStart, best.StartA, best.AlignedA) && Meets(onStrand, best.StartB, best.AlignedB);

        bool Meets(int start, int rowStart, string row) =>
            start < rowStart + row.Length - row.AsSpan().Count('-') && rowStart < start + segment.Length;
    }

    /// <summary>The letters as the search reads them, with X for all that it does not know.</summary>
    private static string Spelled(string letters, LetterScores scores, bool isReverse)
    {
        byte[] codes = [.. letters.Select(scores.CodeOf)];
        var strand = isReverse ? CodedSequences.ReverseComplement(codes) : codes;
        return new([.. strand.Select(code => code == LetterScores.Unknown ? 'X' : scores.Alphabet[code])]);
    }

    private static Substitutions WithUnknown(LetterScores scores)
    {
        var alphabet = scores.Alphabet + 'X';
        var table = alphabet.SelectMany(_ => alphabet, (a, b) => (double)scores[scores.CodeOf(a), scores.CodeOf(b)]);
        return new("The search's matrix", alphabet, [.. table]);
    }

    private static void CheckSize(IReadOnlyList<string> queries, IReadOnlyList<string> database, int strands)
    {
        var letterPairs = queries.Sum(query => (double)query.Length) * database.Sum(record => (double)record.Length);
        var cells = strands * (letterPairs + (double)queries.Count * database.Count * CellsOfAPair);
        if (cells > MaxCells)
        {
            throw new ClassicsInputException(
                $"The sensitivity needs local alignments of {cells:N0} cells, and the limit is {MaxCells:N0}. "
                    + "Measure it on a sample of the queries or the records."
            );
        }
    }
}
