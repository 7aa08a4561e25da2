using System.Numerics;

namespace Tkf91.Classics.Blast;

/// <summary>Runs one strand of the database through the automaton, and extends its hits.</summary>
internal sealed class StrandSearch(WordIndex words, byte[] database, BlastSettings settings)
{
    private const int Block = WordIndex.Block;
    private const long MaxSteps = 10_000_000_000;

    private readonly int[] lists = new int[Math.Min(Block + settings.WordLength, database.Length)];

    /// <summary>The words of the database that <see cref="Extend"/> passed over as too often repeated.</summary>
    public long Skipped { get; private set; }

    /// <summary>The hits that <see cref="Extend"/> met.</summary>
    public long Hits { get; private set; }

    /// <summary>What <see cref="Hits"/> will be, in time that does not depend on it.</summary>
    public long CountHits()
    {
        var hits = 0L;
        for (var start = 0; start < database.Length; start += Block)
        {
            foreach (var list in ListsFrom(start))
                hits += words[list].Size <= settings.MaxRepeats ? words[list].Size : 0;
        }

        return hits;
    }

    public List<Stretch> Extend(byte[] queries, LetterScores scores)
    {
        var extender = new Extender(queries, database, scores, settings);
        var found = new List<Stretch>();

        // Where the last segment of each diagonal ends. Diagonals that share a slot never share a database position.
        var reached = new int[BitOperations.RoundUpToPowerOf2((uint)queries.Length)];
        for (var start = 0; start < database.Length; start += Block)
        {
            var block = ListsFrom(start);
            for (var i = 0; i < block.Length; i++)
            {
                if (block[i] == WordIndex.Nothing)
                    continue;

                ExtendAll(block[i], start + i, extender, reached, found);
                CheckEffort(extender.Steps, start + i, found.Count);
            }
        }

        return Overlaps.Removed(found);
    }

    private void ExtendAll(int list, int inDatabase, Extender extender, int[] reached, List<Stretch> found)
    {
        if (words[list].Size > settings.MaxRepeats)
        {
            Skipped++;
            return;
        }

        Hits += words[list].Size;
        for (; list != WordIndex.Nothing; list = words[list].Rest)
        {
            // A long match has a hit at every letter, and to extend them all would take quadratic time.
            var inQueries = words[list].Position;
            ref var end = ref reached[(inDatabase - inQueries) & (reached.Length - 1)];
            if (inDatabase + settings.WordLength <= end)
                continue;

            var stretch = extender.Around(inQueries, inDatabase);
            end = stretch.End;
            if (stretch.Score >= settings.MinScore)
                found.Add(stretch);
        }
    }

    /// <summary>The lists of the words that start in one block.</summary>
    private ReadOnlySpan<int> ListsFrom(int start)
    {
        var lead = settings.WordLength - 1;
        var text = database.AsSpan(start, Math.Min(Block + lead, database.Length - start));
        words.Scan(text, lists);
        return lists.AsSpan(Math.Min(lead, text.Length)..text.Length);
    }

    // The allowance grows with the share of the database that is done, so that a hopeless search ends early.
    private void CheckEffort(long steps, int done, int segments)
    {
        if (steps > MaxSteps / 10 && steps > MaxSteps / 10 + MaxSteps * ((double)done / database.Length))
        {
            throw new ClassicsInputException(
                $"The extensions took {steps:N0} steps on the first {done:N0} letters of the database, which is too "
                    + "many. Lower the drop-off, use longer words, or leave out words that are often repeated."
            );
        }

        if (segments > BlastSearch.MaxSegments)
        {
            throw new ClassicsInputException(
                $"A strand has over {BlastSearch.MaxSegments:N0} segments. Raise the least score, leave out words "
                    + "that are often repeated, or align the sequences with genome-alignment."
            );
        }
    }
}
