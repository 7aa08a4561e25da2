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
        var lines = text.Split('\n').Select((line, index) => (Number: index + 1, Text: line.Trim())).ToList();
        RejectOtherFormats(source, lines.Find(line => line.Text.Length > 0).Text ?? "");
        lines.RemoveAll(line => line.Text is [';' or '#' or '!', ..]);

        var headers = lines.Index().Where(line => line.Item.Text.StartsWith('>')).Select(line => line.Index).ToList();
        if (headers.Count == 0)
            return [Headerless(source, lines)];

        if (lines.Take(headers[0]).FirstOrDefault(line => line.Text.Length > 0) is { Text: not null } stray)
        {
            throw new InputException(
                $"{source}, line {stray.Number}: text stands before the first '>' header. Give it a header, or start it with ';' as a comment."
            );
        }

        return
        [
            .. headers
                .Zip(headers.Skip(1).Append(lines.Count))
                .Select(
                    (span, index) =>
                    {
                        // A PIR header, such as ">DL;name", is followed by a line of description.
                        var pir = PirHeader().Match(lines[span.First].Text);
                        var title = lines[span.First].Text[pir.Length..].TrimStart('>').Trim();
                        var body = lines[(span.First + 1)..span.Second].Skip(pir.Success ? 1 : 0);
                        return new SequenceRecord(
                            source,
                            index + 1,
                            title.Length > 0 ? title.Split()[0] : $"{index + 1}",
                            [.. body]
                        );
                    }
                ),
        ];
    }

    private static SequenceRecord Headerless(string source, List<(int Number, string Text)> lines)
    {
        if (lines.TrueForAll(line => line.Text.Length == 0))
        {
            throw new InputException(
                $"{source} holds no sequence. An empty one is written as a '>' header with no letters after it."
            );
        }

        var divider = lines.FindIndex(line => GcgDivider().IsMatch(line.Text));
        return new(source, 1, divider < 0 ? "" : lines[divider].Text.Split()[0], lines[(divider + 1)..]);
    }

    private static void RejectOtherFormats(string source, string firstLine)
    {
        var format = PhylipHeader().IsMatch(firstLine)
            ? "PHYLIP"
            : OtherFormats
                .FirstOrDefault(other => firstLine.StartsWith(other.Start, StringComparison.OrdinalIgnoreCase))
                .Format;
        if (format is not null)
            throw new InputException($"{source} looks like {format}, not FASTA; convert it to FASTA.");
    }

    [GeneratedRegex("^>(P1|F1|DL|DC|RL|RC|N1|N3|XX);")]
    private static partial Regex PirHeader();

    [GeneratedRegex(@"Check: *\d+ *\.\.$")]
    private static partial Regex GcgDivider();

    [GeneratedRegex(@"^\d+\s+\d+$")]
    private static partial Regex PhylipHeader();
}
