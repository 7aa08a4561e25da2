using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Tkf91.Grader.Intake;

namespace Tkf91.Grader.Build.Native;

/// <summary>Reads a <c>.vcxproj</c> file in its configuration for release on x64, or the nearest that it has.</summary>
internal static partial class VisualStudioProject
{
    public static IEnumerable<Compilation> Read(SubmittedFile file, BuildFiles files)
    {
        var elements = Parse(files.Read(file));
        var configuration = BestConfiguration(elements);
        bool Applies(XElement element) =>
            element
                .AncestorsAndSelf()
                .Attributes("Condition")
                .All(condition => !Configuration().IsMatch(condition.Value) || condition.Value.Contains(configuration));

        var compiled = elements.Where(element => element.Name.LocalName == "ClCompile" && Applies(element)).ToList();
        var common = compiled.Where(element => element.Attribute("Include") is null).Elements().Where(Applies).ToList();
        foreach (var item in compiled)
        {
            List<XElement> settings = [.. common, .. item.Elements().Where(Applies)];
            var isExcluded = settings.Exists(setting =>
                setting is { Name.LocalName: "ExcludedFromBuild", Value: "true" }
            );
            var source = files.FindSource(file.Folder, Local((string?)item.Attribute("Include") ?? ""));
            if (isExcluded || source is null)
                continue;

            var options = CompileOptions.None.With(settings.SelectMany(Flags), file.Folder);
            yield return new(source, options, Path.GetFileNameWithoutExtension(file.Name), IsDefault: true);
        }
    }

    private static string BestConfiguration(List<XElement> elements) =>
        elements
            .SelectMany(element => Configuration().Matches((string?)element.Attribute("Condition") ?? ""))
            .Select(match => match.Value)
            .OrderByDescending(name => name.Contains("Release"))
            .ThenByDescending(name => name.Contains("x64"))
            .FirstOrDefault("");

    private static List<XElement> Parse(string text)
    {
        try
        {
            using var reader = XmlReader.Create(new StringReader(text));
            return [.. XDocument.Load(reader).Descendants()];
        }
        catch (XmlException)
        {
            // A damaged project says nothing, and the sources are built without it.
            return [];
        }
    }

    private static IEnumerable<string> Flags(XElement setting) =>
        from written in setting.Value.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        let value = Local(written)
        where !value.Contains("$(") && !value.Contains("%(")
        select setting.Name.LocalName switch
        {
            "PreprocessorDefinitions" => $"-D{value}",
            "AdditionalIncludeDirectories" => $"-I{value}",
            "ForcedIncludeFiles" => $"-include{value}",
            "LanguageStandard" => value.Replace("latest", "23").Replace("stdcpp", "-std=c++"),
            "LanguageStandard_C" => value.Replace("latest", "23").Replace("stdc", "-std=c"),
            "CompileAs" when value == "CompileAsCpp" => "-xc++",
            "EnableEnhancedInstructionSet" when value == "AdvancedVectorExtensions2" => "-mavx2",
            _ => "",
        };

    private static string Local(string path) => ProjectFolder().Replace(path, "./");

    [GeneratedRegex(@"'\w+\|\w+'")]
    private static partial Regex Configuration();

    [GeneratedRegex(@"\$\((ProjectDir|MSBuildProjectDirectory|MSBuildThisFileDirectory)\)")]
    private static partial Regex ProjectFolder();
}
