using System.Text;
using Tkf91.Grader.Common;
using Tkf91.Reference;
using Tkf91.Reference.Model;

namespace Tkf91.Cli.Terminal;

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
        var labelA = SafeText.Shorten(nameA, LongestName);
        var labelB = SafeText.Shorten(nameB, LongestName);
        var labelWidth = Math.Max(labelA.Length, labelB.Length);
        var numberWidth = $"{rowA.Length}".Length;
        var margin = new string(' ', labelWidth + numberWidth + 2);

        string Line(string label, string part, int lettersBefore)
        {
            var last = lettersBefore + LettersIn(part);
            var first = Math.Min(lettersBefore + 1, last);
            return $"{label.PadRight(labelWidth)} {$"{first}".PadLeft(numberWidth)} {part} {last}\n";
        }

        var text = new StringBuilder();
        var lettersOfA = 0;
        var lettersOfB = 0;
        for (var start = 0; start < rowA.Length; start += LineWidth)
        {
            var columns = start..Math.Min(start + LineWidth, rowA.Length);
            var partA = rowA[columns];
            var partB = rowB[columns];
            var marks = margin + string.Concat(partA.Zip(partB, Mark));

            text.Append('\n');
            text.Append(Line(labelA, partA, lettersOfA));
            text.Append(marks.TrimEnd()).Append('\n');
            text.Append(Line(labelB, partB, lettersOfB));
            lettersOfA += LettersIn(partA);
            lettersOfB += LettersIn(partB);
        }

        return text.ToString();
    }

    public static string Fasta(Alignment alignment, string nameA, string nameB)
    {
        var remark = $"logScore={alignment.LogScore}";
        if (alignment.OptimalCount is { } count)
            remark += $" optimalCount={count}";

        return FastaRecord($"{nameA} {remark}", alignment.AlignedA)
            + FastaRecord($"{nameB} {remark}", alignment.AlignedB);
    }

    private static string FastaRecord(string header, string row) =>
        $">{header}\n" + string.Concat(row.Chunk(LineWidth).Select(columns => $"{new string(columns)}\n"));

    private static int LettersIn(string row) => row.Length - row.Count(Dna.Gap);

    private static char Mark(char inA, char inB)
    {
        if (inA == inB)
            return '|';

        return inA == Dna.Gap || inB == Dna.Gap ? ' ' : '.';
    }
}
