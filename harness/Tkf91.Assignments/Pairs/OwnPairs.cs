using Tkf91.Assignments.Sequences;
using Tkf91.Grader;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Pairs;

/// <summary>The instructor's own sequences, as problems for a hidden suite.</summary>
internal static class OwnPairs
{
    // A textbook solution must be able to answer them within the default limits.
    private const int LongestSequence = 3000;
    private const int MostPairs = 40;

    /// <summary>Pairs each record with the next one of its file. Files with one record are paired with each other.</summary>
    public static IReadOnlyList<(string Name, Problem Problem)> Read(
        IReadOnlyList<string> files,
        LetterReader letters,
        Action<string> notify
    )
    {
        var records = Neighbours([.. files.Select(SequenceFile.Read)]);
        if (records.Count > MostPairs)
            notify($"of {records.Count} pairs, the first {MostPairs} are used.");

        var pairs = records
            .Take(MostPairs)
            .Select(pair => (A: letters.Sequence(pair.First), B: letters.Sequence(pair.Second)))
            .ToList();
        if (pairs.Exists(pair => Math.Max(pair.A.Length, pair.B.Length) > LongestSequence))
            notify($"longer sequences are cut to their first {LongestSequence:N0} letters.");

        var problems = pairs.Select(pair => new Pair(Cut(pair.A), Cut(pair.B), ModelParameters.Standard).ToProblem());
        return [.. problems.Select((problem, index) => ($"{index + 1}", problem))];
    }

    private static List<(SequenceRecord First, SequenceRecord Second)> Neighbours(
        List<IReadOnlyList<SequenceRecord>> byFile
    )
    {
        var singles = byFile.Where(records => records.Count == 1).Select(records => records[0]).ToList();
        if (singles is [var alone])
        {
            throw new InputException(
                $"{alone.Source} has one sequence, and nothing to pair it with; add a record, or a second file with one."
            );
        }

        var lists = byFile.Where(records => records.Count > 1).Append(singles);
        return [.. lists.SelectMany(records => records.Zip(records.Skip(1)))];
    }

    private static string Cut(string sequence) => sequence[..Math.Min(sequence.Length, LongestSequence)];
}
