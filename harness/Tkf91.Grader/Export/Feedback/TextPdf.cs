using System.Text;
using Tkf91.Grader.Input;

namespace Tkf91.Grader.Export.Feedback;

/// <summary>Lines of text as a PDF. Every viewer has Courier, so this needs neither a font nor a library.</summary>
internal static class TextPdf
{
    private const int Columns = 105;
    private const int LinesOnPage = 72;

    // The catalogue, the list of pages and the font come first. Then each page is followed by its text.
    private const int FirstPageObject = 4;

    public static byte[] Of(IEnumerable<string> lines)
    {
        var pages = lines.SelectMany(Wrapped).Chunk(LinesOnPage).ToList();
        var references = string.Join(' ', pages.Select((_, index) => $"{FirstPageObject + (2 * index)} 0 R"));
        List<string> objects =
        [
            "<< /Type /Catalog /Pages 2 0 R >>",
            $"<< /Type /Pages /Kids [{references}] /Count {pages.Count} >>",
            "<< /Type /Font /Subtype /Type1 /BaseFont /Courier /Encoding /WinAnsiEncoding >>",
        ];
        foreach (var page in pages)
        {
            var shown = string.Concat(page.Select(line => $"({Escaped(line)}) '\n"));
            var text = $"BT /F 8 Tf 10 TL 45 790 Td\n{shown}ET";
            objects.Add(
                "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Resources << /Font << /F 3 0 R >> >> "
                    + $"/Contents {objects.Count + 2} 0 R >>"
            );
            objects.Add($"<< /Length {text.Length} >>\nstream\n{text}\nendstream");
        }

        return Assembled(objects);
    }

    private static IEnumerable<string> Wrapped(string line) =>
        line.Chunk(Columns).Select(part => new string(part)).DefaultIfEmpty("");

    private static string Escaped(string line)
    {
        var spelled = line.Replace("→", "->")
            .Replace("λ", "lambda")
            .Replace("μ", "mu")
            .Replace("π", "pi")
            .Replace('−', '-');
        return string.Concat(CodePage.Western.GetBytes(spelled).Select(Escaped));
    }

    private static string Escaped(byte code)
    {
        var isPlain = code is >= 32 and <= 126 && !"()\\".Contains((char)code);
        var octal = Convert.ToString(code, 8).PadLeft(3, '0');
        return isPlain ? $"{(char)code}" : $"\\{octal}";
    }

    private static byte[] Assembled(List<string> objects)
    {
        var body = "%PDF-1.4\n";
        var index = $"xref\n0 {objects.Count + 1}\n0000000000 65535 f \n";
        foreach (var (place, content) in objects.Index())
        {
            index += $"{body.Length:D10} 00000 n \n";
            body += $"{place + 1} 0 obj\n{content}\nendobj\n";
        }

        var trailer = $"trailer\n<< /Size {objects.Count + 1} /Root 1 0 R >>\nstartxref\n{body.Length}\n%%EOF\n";
        return Encoding.ASCII.GetBytes(body + index + trailer);
    }
}
