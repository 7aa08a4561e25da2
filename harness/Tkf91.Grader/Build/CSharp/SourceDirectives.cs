using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;

namespace Tkf91.Grader.Build.CSharp;

/// <summary>The <c>#:</c> lines by which a single source does without a project file.</summary>
internal static partial class SourceDirectives
{
    public static bool AreIn(SubmittedFile source) => Directive().IsMatch(TextFile.Decode(source.Content));

    /// <summary>The project file that says the same.</summary>
    public static XElement ToProject(string source)
    {
        var byKind = Directive().Matches(source).ToLookup(line => line.Groups["kind"].Value);
        var properties = new XElement("PropertyGroup", byKind["property"].Select(Property));
        var packages = new XElement("ItemGroup", byKind["package"].Select(Package));
        return new("Project", properties, packages);
    }

    private static XElement Property(Match line) =>
        new(XmlConvert.EncodeLocalName(line.Groups["name"].Value), line.Groups["value"].Value);

    private static XElement Package(Match line) =>
        new("PackageReference", new XAttribute("Include", line.Groups["name"].Value));

    [GeneratedRegex(@"^#:(?<kind>property|package) +(?<name>[\w.-]+)[ =@]*(?<value>.*)$", RegexOptions.Multiline)]
    private static partial Regex Directive();
}
