using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Tkf91.Grader.Common;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Reports.Pages;

namespace Tkf91.Grader.Export.Feedback;

/// <summary>A report as a file of whatever type a name stands for.</summary>
internal static partial class FeedbackFile
{
    public static byte[] Named(string name, Report report)
    {
        var page = new OutputFile(ReportPaths.Page, SubmissionPage.Render(report));
        var extension = FileKinds.Extension(name);
        var inner = Path.GetFileNameWithoutExtension(name);
        return extension switch
        {
            ".html" or ".htm" => page.Content,
            ".zip" or ".zipx" or ".jar" => Bundles.Zip([page]),
            ".7z" => Packer.SevenZip(page),
            ".rar" => Packer.Rar([page]),
            ".tar" => Packer.Tar(page),
            ".tgz" or ".tbz" or ".tbz2" or ".txz" or ".tzst" => Packer.Compress(extension, Packer.Tar(page)),
            ".gz" or ".bz2" or ".xz" or ".zst" or ".lz" => Packer.Compress(
                extension,
                Named(CanvasCounter().Replace(inner, ""), report)
            ),
            ".pdf" => TextPdf.Of(Lines(report)),
            ".docx" => WordDocument(Lines(report)),
            ".cs" or ".c" or ".cc" or ".cpp" or ".cxx" or ".c++" or ".java" or ".rs" or ".go" or ".js" => Comment(
                "//",
                report
            ),
            _ when FileKinds.IsHeader(name) => Comment("//", report),
            ".py" or ".sh" or ".toml" or ".jl" => Comment("#", report),
            _ => Encoding.UTF8.GetBytes(ReportFolder.ToMarkdown(report)),
        };
    }

    private static string[] Lines(Report report) =>
        SafeText.Visible(ReportFolder.ToMarkdown(report)).TrimEnd().Split('\n');

    private static byte[] Comment(string mark, Report report) =>
        Encoding.UTF8.GetBytes(string.Concat(Lines(report).Select(line => $"{mark} {line}".TrimEnd() + '\n')));

    private static byte[] WordDocument(string[] lines)
    {
        const string Schemas = "http://schemas.openxmlformats.org";
        XNamespace word = $"{Schemas}/wordprocessingml/2006/main";
        var font = new XElement(
            word + "rPr",
            new XElement(word + "rFonts", new XAttribute(word + "ascii", "Courier New"))
        );
        var paragraphs =
            from line in lines
            let text = new XElement(word + "t", new XAttribute(XNamespace.Xml + "space", "preserve"), line)
            select new XElement(word + "p", new XElement(word + "r", font, text));
        var document = new XElement(
            word + "document",
            new XAttribute(XNamespace.Xmlns + "w", word),
            new XElement(word + "body", paragraphs)
        );
        return Bundles.Zip([
            new(
                "[Content_Types].xml",
                $"""
                <Types xmlns="{Schemas}/package/2006/content-types">
                <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
                <Override PartName="/word/document.xml"
                  ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/>
                </Types>
                """
            ),
            new(
                "_rels/.rels",
                $"""
                <Relationships xmlns="{Schemas}/package/2006/relationships">
                <Relationship Id="main" Target="word/document.xml"
                  Type="{Schemas}/officeDocument/2006/relationships/officeDocument"/>
                </Relationships>
                """
            ),
            new("word/document.xml", document.ToString(SaveOptions.DisableFormatting)),
        ]);
    }

    // As in x.tar-1.gz.
    [GeneratedRegex(@"(?<=\.\w+)( ?\([0-9]+\))?(-[0-9a-f-]+)?$")]
    private static partial Regex CanvasCounter();
}
