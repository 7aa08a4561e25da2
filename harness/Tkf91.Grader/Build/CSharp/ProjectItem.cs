namespace Tkf91.Grader.Build.CSharp;

/// <summary>One element of an item group, with the properties put in.</summary>
/// <param name="Metadata">Its attributes and child elements, <c>Include</c> and <c>Remove</c> among them.</param>
internal sealed record ProjectItem(string Kind, IReadOnlyDictionary<string, string> Metadata)
{
    public string[] this[string name] => ProjectFile.List(Metadata.GetValueOrDefault(name, ""));
}
