using Tkf91.Grader;
using Tkf91.Grader.Common;
using Tkf91.Grader.Input;

namespace Tkf91.Assignments.Sequences;

/// <summary>
/// Works out which records are to be aligned with which. Where that is unclear it asks, and never guesses.
/// </summary>
internal static class RecordChoice
{
    private const int RecordsInMessage = 6;

    /// <param name="typed">For each of the two sequences, its letters if they were given directly.</param>
    /// <param name="chosen">For each, the name or number of its record if one was given.</param>
    public static IReadOnlyList<(SequenceRecord A, SequenceRecord B)> Pairs(
        IReadOnlyList<string> files,
        SequenceRecord?[] typed,
        string?[] chosen,
        bool allPairs,
        bool offersTree = true
    )
    {
        var given = files.Count + typed.Count(record => record is not null);
        if (given > 2 || (given < 2 && files.Count == 0))
        {
            var request = given > 2 ? "give two sequences, no more" : "give two sequences";
            throw new InputException(
                $"{request}: --sequence-1 and --sequence-2, one FASTA file with both, or one file for each."
            );
        }

        if (files.Count(file => file == TextFile.StandardInput) > 1)
            throw new InputException("standard input can be read only once; give a single - for both sequences.");

        if (given == 1)
            return WithinOneFile(SequenceFile.Read(files[0]), chosen, allPairs, offersTree);

        // The files stand, in their order, for the sequences that were not typed.
        var unread = new Queue<string>(files);
        var sides = new List<IReadOnlyList<SequenceRecord>>();
        foreach (var (side, record) in typed.Index())
        {
            var records = record is null ? SequenceFile.Read(unread.Dequeue()) : [record];
            sides.Add(Candidates(records, chosen[side], $"--record-{side + 1}", allPairs));
        }

        return [.. from a in sides[0] from b in sides[1] select (a, b)];
    }

    private static List<(SequenceRecord, SequenceRecord)> WithinOneFile(
        IReadOnlyList<SequenceRecord> records,
        string?[] chosen,
        bool allPairs,
        bool offersTree
    )
    {
        if (chosen is [{ } first, { } second])
            return [(Find(records, first), Find(records, second))];
        if (records is [var only])
        {
            throw new InputException(
                $"{only.Source} has one record, and an alignment needs two; name a second file, or give --sequence-2."
            );
        }

        if (records.Count > 2 && !allPairs)
        {
            var more = offersTree ? " To take all at once, give --tree." : "";
            throw NeedsChoice(records, "two with --record-1 and --record-2", more);
        }

        if (chosen[0] is { } nameOfA)
        {
            var a = Find(records, nameOfA);
            return [.. records.Where(other => other != a).Select(other => (a, other))];
        }

        if (chosen[1] is { } nameOfB)
        {
            var b = Find(records, nameOfB);
            return [.. records.Where(other => other != b).Select(other => (other, b))];
        }

        return [.. from earlier in records from later in records.Skip(earlier.Number) select (earlier, later)];
    }

    /// <param name="chosen">What was given for <paramref name="flag"/>, or null.</param>
    private static IReadOnlyList<SequenceRecord> Candidates(
        IReadOnlyList<SequenceRecord> records,
        string? chosen,
        string flag,
        bool allPairs
    )
    {
        if (chosen is not null)
            return [Find(records, chosen)];
        if (records.Count == 1 || allPairs)
            return records;

        throw NeedsChoice(records, $"one with {flag}");
    }

    private static SequenceRecord Find(IReadOnlyList<SequenceRecord> records, string nameOrNumber)
    {
        var source = records[0].Source;
        var named = records.Where(record => record.Name == nameOrNumber).ToList();
        if (named is [var only])
            return only;

        if (named.Count > 1)
        {
            var numbers = string.Join(" or ", named.Select(record => record.Number));
            throw new InputException(
                $"{source} has several records named '{nameOrNumber}'; choose by number: {numbers}."
            );
        }

        if (int.TryParse(nameOrNumber, out var number) && number >= 1 && number <= records.Count)
            return records[number - 1];

        throw new InputException($"{source} has no record '{nameOrNumber}'. It has {List(records)}.");
    }

    private static InputException NeedsChoice(IReadOnlyList<SequenceRecord> records, string how, string more = "") =>
        new($"{records[0].Source} has {List(records)}. Choose {how}, by name or number, or pass --all-pairs.{more}");

    private static string List(IReadOnlyList<SequenceRecord> records)
    {
        var first = records.Take(RecordsInMessage).Select(record => $"{record.Number} {record.Name}".Trim());
        var more = records.Count > RecordsInMessage ? ", …" : "";
        return $"{Spelling.Count(records.Count, "record")}: {string.Join(", ", first)}{more}";
    }
}
