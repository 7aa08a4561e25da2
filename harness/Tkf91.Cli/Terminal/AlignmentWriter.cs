using System.Buffers;
using System.Text;
using System.Text.Json;
using Tkf91.Grader.Common;
using Tkf91.Reference;
using Tkf91.Reference.Fast;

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
    private readonly BufferedStream output = new(Console.OpenStandardOutput(), 1 << 16);
    private readonly ArrayBufferWriter<byte> line = new();
    private bool isFirst = true;

    /// <param name="names">Null for sequences that have none.</param>
    /// <param name="appendix">Follows the blocks of the text format.</param>
    public void Write(Alignment alignment, (string A, string B)? names = null, string appendix = "")
    {
        Screen.ClearStatus();
        var nameA = SafeText.OneLine(names?.A ?? "A");
        var nameB = SafeText.OneLine(names?.B ?? "B");
        switch (format)
        {
            case OutputFormat.Json:
                WriteJson(alignment, names);
                break;
            case OutputFormat.Fasta:
                WriteText(AlignmentText.Fasta(alignment, nameA, nameB));
                break;
            default:
                var separator = isFirst ? "" : "\n";
                WriteText(SafeText.ForLog(separator + AlignmentText.Describe(alignment, nameA, nameB) + appendix));
                break;
        }

        isFirst = false;
    }

    public void Dispose() => output.Dispose();

    private void WriteText(string text) => output.Write(Encoding.UTF8.GetBytes(text));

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
