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
    [ThreadStatic]
    private static ArrayBufferWriter<byte>? line;

    private readonly BufferedStream output = new(StandardStreams.OpenOutput(), 1 << 16);
    private bool isFirst = true;

    /// <summary>What to write for an alignment. It may be called on any thread.</summary>
    /// <param name="names">Null for sequences that have none.</param>
    /// <param name="appendix">Follows the blocks of the text format.</param>
    public byte[] Render(Alignment alignment, (string A, string B)? names, string appendix)
    {
        if (format == OutputFormat.Json)
            return JsonLine(alignment, names);

        var nameA = SafeText.OneLine(names?.A ?? "A");
        var nameB = SafeText.OneLine(names?.B ?? "B");
        var text =
            format == OutputFormat.Fasta
                ? AlignmentText.Fasta(alignment, nameA, nameB)
                : SafeText.ForLog(AlignmentText.Describe(alignment, nameA, nameB) + appendix);
        return Encoding.UTF8.GetBytes(text);
    }

    public void Write(byte[] rendered)
    {
        Screen.ClearStatus();
        if (format == OutputFormat.Text && !isFirst)
            output.WriteByte((byte)'\n');
        output.Write(rendered);
        isFirst = false;
    }

    public void Dispose() => output.Dispose();

    private static byte[] JsonLine(Alignment alignment, (string A, string B)? names)
    {
        line ??= new();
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

        return [.. line.WrittenSpan, (byte)'\n'];
    }
}
