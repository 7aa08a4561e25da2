using System.Text;
using System.Text.Json;
using Tkf91.Grader.Common;
using Tkf91.Reference;
using Tkf91.Reference.Fast;
using Tkf91.Reference.Model;

namespace Tkf91.Cli.Terminal;

internal enum OutputFormat
{
    Text,
    Fasta,
    Json,
}

/// <summary>Writes alignments to standard output, through one buffer.</summary>
internal sealed class AlignmentWriter(OutputFormat format) : IDisposable
{
    private const int LineWidth = 60;
    private const int LongestName = 24;

    private readonly BufferedStream output = new(Console.OpenStandardOutput(), 1 << 16);
    private readonly System.Buffers.ArrayBufferWriter<byte> line = new();
    private bool isFirst = true;

    /// <param name="names">Null for sequences that have none.</param>
    /// <param name="appendix">Follows the blocks of the text format.</param>
    public void Write(Alignment alignment, (string A, string B)? names = null, string appendix = "")
    {
        Screen.ClearStatus();
        var (nameA, nameB) = names is var (a, b) ? (SafeText.OneLine(a), SafeText.OneLine(b)) : ("A", "B");
        if (format == OutputFormat.Json)
        {
            WriteJson(alignment, names);
        }
        else if (format == OutputFormat.Fasta)
        {
            output.Write(
                Encoding.UTF8.GetBytes(
                    Fasta(nameA, alignment.AlignedA, alignment) + Fasta(nameB, alignment.AlignedB, alignment)
                )
            );
        }
        else
        {
            output.Write(
                Encoding.UTF8.GetBytes(
                    SafeText.ForLog($"{(isFirst ? "" : "\n")}{Text(alignment, nameA, nameB)}{appendix}")
                )
            );
        }

        isFirst = false;
    }

    public void Dispose() => output.Dispose();

    /// <summary>Blocks of two rows with their positions, and between them | for a match and . for a mismatch.</summary>
    public static string Blocks(string rowA, string rowB, string nameA, string nameB)
    {
        (nameA, nameB) = (SafeText.Shorten(nameA, LongestName), SafeText.Shorten(nameB, LongestName));
        var (nameWidth, numberWidth) = (Math.Max(nameA.Length, nameB.Length), $"{rowA.Length}".Length);
        string Row(string name, string columns, ref int position)
        {
            var (before, letters) = (position, columns.Length - columns.Count(Dna.Gap));
            position += letters;
            return $"{name.PadRight(nameWidth)} {$"{before + Math.Min(letters, 1)}".PadLeft(numberWidth)} {columns} {position}\n";
        }

        var text = new StringBuilder();
        for (int start = 0, i = 0, j = 0; start < rowA.Length; start += LineWidth)
        {
            var columns = start..Math.Min(start + LineWidth, rowA.Length);
            var marks = string.Concat(
                rowA[columns]
                    .Zip(rowB[columns], (x, y) => x == y ? '|'
                        : x == Dna.Gap || y == Dna.Gap ? ' '
                        : '.')
            );
            text.Append('\n')
                .Append(Row(nameA, rowA[columns], ref i))
                .Append((new string(' ', nameWidth + numberWidth + 2) + marks).TrimEnd())
                .Append('\n')
                .Append(Row(nameB, rowB[columns], ref j));
        }

        return text.ToString();
    }

    private static string Text(Alignment alignment, string nameA, string nameB)
    {
        var (rowA, rowB) = (alignment.AlignedA, alignment.AlignedB);
        var (matches, gaps) = (
            rowA.Zip(rowB).Count(column => column.First == column.Second),
            rowA.Count(Dna.Gap) + rowB.Count(Dna.Gap)
        );
        return $"log score  {alignment.LogScore}\n"
            + $"columns    {rowA.Length}: {matches} matched, {rowA.Length - matches - gaps} mismatched, {gaps} with a gap\n"
            + (
                alignment.OptimalCount is { } count
                    ? $"optimal    {count} {(count.IsOne ? "alignment" : "alignments")}\n"
                    : ""
            )
            + $"path       {Spelling.Kebab(alignment.Path)}\n"
            + Blocks(rowA, rowB, nameA, nameB);
    }

    private static string Fasta(string name, string row, Alignment alignment) =>
        $">{name} logScore={alignment.LogScore}{(alignment.OptimalCount is { } count ? $" optimalCount={count}" : "")}\n"
        + string.Concat(row.Chunk(LineWidth).Select(columns => $"{new string(columns)}\n"));

    private void WriteJson(Alignment alignment, (string A, string B)? names)
    {
        line.ResetWrittenCount();
        using (var json = new Utf8JsonWriter(line))
        {
            json.WriteStartObject();
            if (names is var (nameA, nameB))
            {
                json.WriteString("nameA"u8, nameA);
                json.WriteString("nameB"u8, nameB);
            }

            json.WriteNumber("logScore"u8, alignment.LogScore);
            json.WriteString("alignedA"u8, alignment.AlignedA);
            json.WriteString("alignedB"u8, alignment.AlignedB);
            json.WriteString("path"u8, PathChoice.Name(alignment.Path));
            if (alignment.OptimalCount is { } count)
                json.WriteString("optimalCount"u8, $"{count}");
            json.WriteEndObject();
        }

        output.Write(line.WrittenSpan);
        output.WriteByte((byte)'\n');
    }
}
