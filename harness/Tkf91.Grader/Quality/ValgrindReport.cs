using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Tkf91.Grader.Build.Native;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Quality;

/// <summary>Reads the leaks and invalid accesses of a student's code from valgrind's XML.</summary>
internal static partial class ValgrindReport
{
    private const string Leak = "memory-leak";

    /// <param name="folder">Where the student's libraries were built.</param>
    public static List<Finding> Findings(string xml, string folder)
    {
        var findings = Errors(xml).Select(error => ToFinding(error, folder)).OfType<Finding>();
        return [.. findings.DistinctBy(finding => (finding.Code, finding.File, finding.Line))];
    }

    private static List<XElement> Errors(string xml)
    {
        var errors = new List<XElement>();
        try
        {
            using var reader = XmlReader.Create(new StringReader(xml.TrimStart()));
            while (reader.ReadToFollowing("error"))
                errors.Add(XElement.Load(reader.ReadSubtree()));
        }
        catch (XmlException)
        {
            // A crash can cut the report short, and the errors before the cut still count.
        }

        return errors;
    }

    private static Finding? ToFinding(XElement error, string folder)
    {
        if (CodeOf(error) is not { } code || PlaceOf(error, folder) is not { } place)
            return null;

        var leakedBytes = (string?)error.Element("xwhat")?.Element("leakedbytes");
        var what =
            code == Leak
                ? $"{leakedBytes} bytes that are allocated here are never freed"
                : (string?)error.Element("what");
        var function = (string?)place.Element("fn") ?? "a function without a name";
        var detail = (string?)error.Element("auxwhat");
        return new(code, null, $"{what}, in {function}.")
        {
            Severity = Severity.Warning,
            File = (string?)place.Element("file"),
            Line = int.TryParse((string?)place.Element("line"), out var line) ? line : null,
            Detail = detail is null ? null : Address().Replace(detail, "The address"),
        };
    }

    private static string? CodeOf(XElement error) =>
        (string?)error.Element("kind") switch
        {
            "Leak_DefinitelyLost" => Leak,
            "InvalidRead" or "InvalidWrite" or "InvalidFree" or "MismatchedFree" or "Overlap" => "invalid-access",
            _ => null,
        };

    /// <summary>The frame to blame. Null if the stack does not pass through the student's library.</summary>
    private static XElement? PlaceOf(XElement error, string folder)
    {
        var frames = error.Element("stack")?.Elements("frame").Where(frame => IsIn(frame, "obj", folder)).ToList();
        if (frames is not [var innermost, ..])
            return null;

        // The place is their innermost line, not that of a system header or of a stand-in.
        bool IsOwn(XElement frame) =>
            IsIn(frame, "dir", $"{folder}/{SourceTree.Root}") || IsIn(frame, "dir", SourceTree.Root);
        return frames.Find(IsOwn) ?? innermost;
    }

    private static bool IsIn(XElement frame, string element, string start) =>
        $"{(string?)frame.Element(element)}/".StartsWith(start, StringComparison.Ordinal);

    [GeneratedRegex("^Address 0x[0-9a-fA-F]+")]
    private static partial Regex Address();
}
