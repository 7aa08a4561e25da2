using Tkf91.Grader;
using Tkf91.Grader.Common;
using Tkf91.Grader.Input;

namespace Tkf91.Assignments.Sequences;

/// <summary>
/// Works out which records are to be aligned with which. Where that is unclear it asks, and never guesses.
/// </summary>
internal static class RecordChoice
{
    /// <param name="typed">For each of the two sequences, its letters if they were given directly.</param>
    /// <param name="chosen">For each, the name or number of its record if one was given.</param>
    public static IReadOnlyList<(SequenceRecord A, SequenceRecord B)> Pairs(
        IReadOnlyList<string> files,
        SequenceRecord?[] typed,
        string?[] chosen,
        bool allPairs
    )
    {
        var given = files.Count + typed.Count(record => record is not null);
        if (given > 2 || (given < 2 && files.Count == 0))
        {
            throw new InputException(
                $"give two sequences{(given > 2 ? ", no more" : "")}: --sequence-1 and --sequence-2, one FASTA file with both, or one file for each."
            );
        }

        if (files.Count(file => file == TextFile.StandardInput) > 1)
            throw new InputException("standard input can be read only once; give a single - for both sequences.");

        var unread = new Queue<string>(files);
        if (given == 1)
            return WithinOneFile(SequenceFile.Read(unread.Dequeue()), chosen, allPairs);

        var sides = typed
            .Select(
                (record, side) =>
                    Candidates(record is null ? SequenceFile.Read(unread.Dequeue()) : [record], chosen, side, allPairs)
            )
            .ToList();
        return [.. from a in sides[0] from b in sides[1] select (a, b)];
    }

    private static List<(SequenceRecord, SequenceRecord)> WithinOneFile(
        IReadOnlyList<SequenceRecord> records,
        string?[] chosen,
        bool allPairs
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
            throw NeedsChoice(records, "two with --record-1 and --record-2");

        return chosen switch
        {
            [{ } name, _] when Find(records, name) is var a => [.. records.Where(b => b != a).Select(b => (a, b))],
            [_, { } name] when Find(records, name) is var b => [.. records.Where(a => a != b).Select(a => (a, b))],
            _ => [.. from a in records from b in records.Skip(a.Number) select (a, b)],
        };
    }

    private static IReadOnlyList<SequenceRecord> Candidates(
        IReadOnlyList<SequenceRecord> records,
        string?[] chosen,
        int side,
        bool allPairs
    ) =>
        chosen[side] is { } name ? [Find(records, name)]
        : records.Count == 1 || allPairs ? records
        : throw NeedsChoice(records, $"one with --record-{side + 1}");

    private static SequenceRecord Find(IReadOnlyList<SequenceRecord> records, string nameOrNumber) =>
        records.Where(record => record.Name == nameOrNumber).ToList() switch
        {
            [var record] => record,
            [] when int.TryParse(nameOrNumber, out var number) && number >= 1 && number <= records.Count => records[
                number - 1
            ],
            [] => throw new InputException(
                $"{records[0].Source} has no record '{nameOrNumber}'. It has {List(records)}."
            ),
            var several => throw new InputException(
                $"{records[0].Source} has several records named '{nameOrNumber}'; choose by number: {string.Join(" or ", several.Select(record => record.Number))}."
            ),
        };

    private static InputException NeedsChoice(IReadOnlyList<SequenceRecord> records, string how) =>
        new($"{records[0].Source} has {List(records)}. Choose {how}, by name or number, or pass --all-pairs.");

    private static string List(IReadOnlyList<SequenceRecord> records) =>
        $"{Spelling.Count(records.Count, "record")}: {string.Join(", ", records.Take(6).Select(record => $"{record.Number} {record.Name}".Trim()))}{(records.Count > 6 ? ", …" : "")}";
}
