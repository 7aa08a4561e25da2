using System.Xml.Linq;

namespace Tkf91.Grader.Export.Feedback;

/// <summary>Lines of text as a Word document, with only the three parts that one must have.</summary>
internal static class TextDocx
{
    private const string Schemas = "http://schemas.openxmlformats.org";

    private const string ContentTypes = $"""
        <Types xmlns="{Schemas}/package/2006/content-types">
        <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
        <Override PartName="/word/document.xml"
          ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/>
        </Types>
        """;

    private const string Relationships = $"""
        <Relationships xmlns="{Schemas}/package/2006/relationships">
        <Relationship Id="main" Target="word/document.xml"
          Type="{Schemas}/officeDocument/2006/relationships/officeDocument"/>
        </Relationships>
        """;

    private static readonly XNamespace Word = $"{Schemas}/wordprocessingml/2006/main";

    public static byte[] Of(IEnumerable<string> lines)
    {
        var body = new XElement(Word + "body", lines.Select(Paragraph));
        var document = new XElement(Word + "document", new XAttribute(XNamespace.Xmlns + "w", Word), body);
        return Bundles.Zip([
            new("[Content_Types].xml", ContentTypes),
            new("_rels/.rels", Relationships),
            new("word/document.xml", document.ToString(SaveOptions.DisableFormatting)),
        ]);
    }

    private static XElement Paragraph(string line)
    {
        var font = new XElement(Word + "rFonts", new XAttribute(Word + "ascii", "Courier New"));
        var text = new XElement(Word + "t", new XAttribute(XNamespace.Xml + "space", "preserve"), line);
        var run = new XElement(Word + "r", new XElement(Word + "rPr", font), text);
        return new(Word + "p", run);
    }
}
