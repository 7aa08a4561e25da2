using System.Text.RegularExpressions;
using Tkf91.Grader;
using Tkf91.Grader.Input;

namespace Tkf91.Assignments.Sequences;

/// <summary>Splits a file into records: FASTA, PIR, GCG, or one bare sequence.</summary>
internal static partial class SequenceFile
{
    private static readonly (string Start, string Format)[] OtherFormats =
    [
        ("@", "FASTQ or SAM"),
        ("LOCUS ", "GenBank"),
        ("ID   ", "EMBL"),
        ("#NEXUS", "NEXUS"),
        ("CLUSTAL", "Clustal"),
        ("# STOCKHOLM", "Stockholm"),
        ("{\\rtf", "rich text"),
        ("{", "JSON"),
        ("<", "HTML or XML"),
    ];

    public static IReadOnlyList<SequenceRecord> Read(string path) =>
        Parse(TextFile.DisplayName(path), TextFile.Read(path));

    public static IReadOnlyList<SequenceRecord> Parse(string source, string text)
    {
        var lines = text.Split('\n').Select((line, index) => new SequenceLine(index + 1, line.Trim())).ToList();
        var firstLine = lines.Select(line => line.Text).FirstOrDefault(line => line.Length > 0, "");
        if (OtherFormat(firstLine) is { } format)
            throw new InputException($"{source} looks like {format}, not FASTA; convert it to FASTA.");

        // Each of these starts a comment in some dialect.
        lines.RemoveAll(line => line.Text is [';' or '#' or '!', ..]);

        var headers = lines.Index().Where(line => line.Item.Text.StartsWith('>')).Select(line => line.Index).ToList();
        if (headers.Count == 0)
            return [Headerless(source, lines)];

        var firstFilled = lines.FindIndex(line => line.Text.Length > 0);
        if (firstFilled < headers[0])
        {
            throw new InputException(
                $"{source}, line {lines[firstFilled].Number}: text stands before the first '>' header. "
                    + "Give it a header, or start it with ';' as a comment."
            );
        }

        var ends = headers.Skip(1).Append(lines.Count);
        var sections = headers.Zip(ends, (start, end) => lines[start..end]);
        return [.. sections.Select((section, index) => WithHeader(source, index + 1, section))];
    }

    private static SequenceRecord WithHeader(string source, int number, List<SequenceLine> lines)
    {
        var header = lines[0].Text;
        var pir = PirHeader().Match(header);
        var title = header[pir.Length..].TrimStart('>').Trim();
        var name = title.Length > 0 ? title.Split()[0] : $"{number}";

        // A PIR header, such as ">DL;name", is followed by a line of description.
        var headerLines = pir.Success ? 2 : 1;
        return new(source, number, name, [.. lines.Skip(headerLines)]) { Title = title };
    }

    private static SequenceRecord Headerless(string source, List<SequenceLine> lines)
    {
        if (lines.TrueForAll(line => line.Text.Length == 0))
        {
            throw new InputException(
                $"{source} holds no sequence. An empty one is written as a '>' header with no letters after it."
            );
        }

        // In GCG, the letters follow a line that starts with the name and ends with a checksum.
        var divider = lines.FindIndex(line => GcgDivider().IsMatch(line.Text));
        var name = divider < 0 ? "" : lines[divider].Text.Split()[0];
        return new(source, Number: 1, name, lines[(divider + 1)..]);
    }

    private static string? OtherFormat(string firstLine)
    {
        if (PhylipHeader().IsMatch(firstLine))
            return "PHYLIP";

        var fitting = OtherFormats.Where(other =>
            firstLine.StartsWith(other.Start, StringComparison.OrdinalIgnoreCase)
        );
        return fitting.Select(other => other.Format).FirstOrDefault();
    }

    [GeneratedRegex("^>(P1|F1|DL|DC|RL|RC|N1|N3|XX);")]
    private static partial Regex PirHeader();

    [GeneratedRegex(@"Check: *\d+ *\.\.$")]
    private static partial Regex GcgDivider();

    [GeneratedRegex(@"^\d+\s+\d+$")]
    private static partial Regex PhylipHeader();
}
