using System.Text;
using System.Text.RegularExpressions;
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
        var inner = CanvasCounter().Replace(Path.GetFileNameWithoutExtension(name), "");
        return extension switch
        {
            ".html" or ".htm" => page.Content,
            ".zip" or ".zipx" or ".jar" => Bundles.Zip([page]),
            ".7z" => Packer.SevenZip(page),
            ".rar" => Packer.Rar([page]),
            ".tar" => Packer.Tar(page),
            ".tgz" or ".tbz" or ".tbz2" or ".txz" or ".tzst" => Packer.Compress(extension, Packer.Tar(page)),
            ".gz" or ".bz2" or ".xz" or ".zst" or ".lz" => Packer.Compress(extension, Named(inner, report)),
            ".pdf" => TextPdf.Of(Lines(report)),
            ".docx" => TextDocx.Of(Lines(report)),
            ".c" or ".cc" or ".cpp" or ".cxx" or ".c++" => Comment("//", report),
            ".cs" or ".java" or ".rs" or ".go" or ".js" => Comment("//", report),
            _ when FileKinds.IsHeader(name) => Comment("//", report),
            ".py" or ".sh" or ".toml" or ".jl" => Comment("#", report),
            _ => Encoding.UTF8.GetBytes(ReportFolder.ToMarkdown(report)),
        };
    }

    private static string[] Lines(Report report) =>
        SafeText.Visible(ReportFolder.ToMarkdown(report)).TrimEnd().Split('\n');

    private static byte[] Comment(string mark, Report report) =>
        Encoding.UTF8.GetBytes(string.Concat(Lines(report).Select(line => $"{mark} {line}".TrimEnd() + '\n')));

    // As in x.tar-1.gz.
    [GeneratedRegex(@"(?<=\.\w+)( ?\([0-9]+\))?(-[0-9a-f-]+)?$")]
    private static partial Regex CanvasCounter();
}
