using System.Text;
using Tkf91.Assignments.Classics;
using Tkf91.Grader.Common;
using Tkf91.Reference;
using Tkf91.Reference.Model;

namespace Tkf91.Cli.Terminal;

/// <param name="IsSequence">Whether its letters are counted, which those of a row of marks are not.</param>
internal sealed record ShownRow(string Name, string Symbols, bool IsSequence = true);

/// <summary>An alignment as blocks for people, or as aligned FASTA.</summary>
internal static class AlignmentText
{
    private const int LineWidth = 60;
    private const int LongestName = 24;

    /// <summary>The score and the counts, and then the blocks.</summary>
    public static string Describe(Alignment alignment, string nameA, string nameB)
    {
        var rowA = alignment.AlignedA;
        var rowB = alignment.AlignedB;
        var matches = rowA.Zip(rowB).Count(column => column.First == column.Second);
        var gaps = rowA.Count(Dna.Gap) + rowB.Count(Dna.Gap);
        var mismatches = rowA.Length - matches - gaps;

        var text = $"log score  {alignment.LogScore}\n";
        text += $"columns    {rowA.Length}: {matches} matched, {mismatches} mismatched, {gaps} with a gap\n";
        if (alignment.OptimalCount is { } count)
            text += $"optimal    {count} {(count.IsOne ? "alignment" : "alignments")}\n";
        text += $"path       {Spelling.Kebab(alignment.Path)}\n";
        return text + Blocks(rowA, rowB, nameA, nameB);
    }

    /// <summary>Blocks of two rows with their positions, and between them | for a match and . for a mismatch.</summary>
    public static string Blocks(string rowA, string rowB, string nameA, string nameB)
    {
        var marks = string.Concat(rowA.Zip(rowB, Mark));
        return Blocks([new(nameA, rowA), new("", marks, IsSequence: false), new(nameB, rowB)]);
    }

    /// <summary>Rows of one length, cut into blocks that each start with an empty line.</summary>
    public static string Blocks(IReadOnlyList<ShownRow> rows)
    {
        var labels = rows.Select(row => SafeText.Shorten(row.Name, LongestName)).ToArray();
        var labelWidth = labels.Max(label => label.Length);
        var length = rows[0].Symbols.Length;
        var numberWidth = $"{length}".Length;
        var lettersSoFar = new int[rows.Count];

        var text = new StringBuilder();
        for (var start = 0; start < length; start += LineWidth)
        {
            text.Append('\n');
            foreach (var (index, row) in rows.Index())
            {
                var part = row.Symbols[start..Math.Min(start + LineWidth, length)];
                var last = lettersSoFar[index] + LettersIn(part);
                var (from, to) = row.IsSequence ? ($"{Math.Min(lettersSoFar[index] + 1, last)}", $"{last}") : ("", "");
                var line = $"{labels[index].PadRight(labelWidth)} {from.PadLeft(numberWidth)} {part} {to}";
                text.Append(line.TrimEnd()).Append('\n');
                lettersSoFar[index] = last;
            }
        }

        return text.ToString();
    }

    public static IEnumerable<ShownRow> RowsOf(IReadOnlyDictionary<string, string> rows) =>
        rows.Select(row => new ShownRow(SafeText.OneLine(row.Key), row.Value));

    /// <summary>A blank would end a name, and a tree's reader takes an underscore for one.</summary>
    /// <param name="remark">Follows each name.</param>
    public static string Fasta(IReadOnlyDictionary<string, string> rows, string remark = "")
    {
        string Header(string name) => $"{SafeText.OneLine(name).Replace(' ', '_')} {remark}".TrimEnd();
        return string.Concat(rows.Select(row => FastaRecord(Header(row.Key), row.Value)));
    }

    public static string Fasta(Alignment alignment, string nameA, string nameB)
    {
        var remark = $"logScore={alignment.LogScore}";
        if (alignment.OptimalCount is { } count)
            remark += $" optimalCount={count}";

        return FastaRecord($"{nameA} {remark}", alignment.AlignedA)
            + FastaRecord($"{nameB} {remark}", alignment.AlignedB);
    }

    private static string FastaRecord(string header, string row) => $"{AlignedRows.AsFasta(header, row)}\n";

    private static int LettersIn(string row) => row.Length - row.Count(Dna.Gap);

    private static char Mark(char inA, char inB)
    {
        if (inA == inB)
            return '|';

        return inA == Dna.Gap || inB == Dna.Gap ? ' ' : '.';
    }
}
