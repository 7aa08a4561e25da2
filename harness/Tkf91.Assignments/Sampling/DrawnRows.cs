using Tkf91.Assignments.Trees;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Sampling;

/// <summary>Checks that one answer is an alignment of the sequences.</summary>
internal static class DrawnRows
{
    public const string Key = "rows";

    private const int LongestQuoted = 40;

    /// <summary>What is wrong with it, as a sentence. Null if nothing is.</summary>
    public static string? Flaw(Problem problem, Values answer)
    {
        if (answer[Key] is not Values rows)
            return "The result is null.";

        var sequences = problem.Input.NamedTexts(TreeProblem.SequencesKey);
        foreach (var (leaf, sequence) in sequences)
        {
            if (rows[leaf] is not string row)
                return $"There is no row for the leaf {Quoted(leaf)}.";
            if (AlignmentRows.WithoutGaps(row) != sequence)
                return $"Without its gaps ({Dna.Gap}), the row of {Quoted(leaf)} is not that leaf's sequence.";
        }

        if (rows.Items.Select(row => row.Name).FirstOrDefault(name => !sequences.ContainsKey(name)) is { } extra)
            return $"There is a row for {Quoted(extra)}, which is no leaf.";

        return FlawInColumns([.. sequences.Keys.Select(rows.Text)]);
    }

    private static string? FlawInColumns(string[] rows)
    {
        if (rows.Any(row => row.Length != rows[0].Length))
            return "The rows differ in length.";

        for (var column = 0; column < rows[0].Length; column++)
        {
            if (rows.All(row => row[column] == Dna.Gap))
                return $"Column {column + 1} has a gap in every row. A link that reaches no leaf gets no column.";
        }

        return null;
    }

    private static string Quoted(string name) => $"\"{View.Fitted(name, LongestQuoted)}\"";
}
