using System.Text.Json.Serialization;

namespace Tkf91.Runner.Compiling;

/// <summary>What the grader asks the compiling runner to do, as a file in its working folder.</summary>
/// <param name="Framework">The paths of the reference assemblies.</param>
/// <param name="Libraries">The paths of further assemblies.</param>
/// <param name="GeneratorFolder">Where the framework's source generators are, if the SDK has them.</param>
/// <param name="Defaults">The settings to try when a project's own fail.</param>
internal sealed record CompileOrder(
    Contract Contract,
    string[] Framework,
    string[] Libraries,
    string? GeneratorFolder,
    SourceFile[] Sources,
    Project[] Projects,
    Settings Defaults
)
{
    public const string FileName = "order.json";
}

/// <param name="Path">In the submission, with forward slashes.</param>
internal sealed record SourceFile(string Path, string Text, bool WasSavedAsText);

/// <summary>How sure it is that a project's sources are the ones that are meant, surest first.</summary>
internal enum Standing
{
    Project,
    OutsideTheSolution,
    WithoutProject,
    TestsOfAnother,
    Removed,
}

/// <summary>Sources that are compiled together.</summary>
/// <param name="Name">The path of its file, or any other name that no other has.</param>
/// <param name="Uses">The names of all the projects that it refers to, however indirectly.</param>
internal sealed record Project(string Name, Standing Standing, string[] Files, string[] Uses, Settings Settings);

/// <param name="Usings">Each as it would stand after <c>global using</c>.</param>
/// <param name="Silenced">The ids of warnings.</param>
/// <param name="Resources">The path of each embedded file, by its name in the assembly.</param>
internal sealed record Settings(
    string LanguageVersion,
    string[] Symbols,
    string[] Usings,
    bool ChecksOverflow,
    string[] Silenced,
    Dictionary<string, string> Resources
);

/// <summary>The answer to a <see cref="CompileOrder"/>.</summary>
/// <param name="DeclaresEntry">False if no method has an entry's name.</param>
/// <param name="LacksNames">Whether some code uses a name that nothing declares, which a package might.</param>
/// <param name="WithoutCode">The files that hold nothing but usings, attributes and comments.</param>
internal sealed record CompileResult(CompiledEntry[] Entries, bool DeclaresEntry, bool LacksNames, string[] WithoutCode)
{
    public const string FileName = "result.json";
}

/// <param name="Entry">Null where no entry was found, and everything was compiled.</param>
internal sealed record CompiledEntry(string? Entry)
{
    /// <summary>The name of the assembly that holds it. Null if it did not build.</summary>
    public string? Assembly { get; init; }

    /// <summary>The method's name, after that of its type.</summary>
    public string? Method { get; init; }

    public string? Project { get; init; }

    /// <summary>The entry's own file comes first.</summary>
    public string[] NeededFiles { get; init; } = [];

    /// <summary>The names of the assemblies that it calls.</summary>
    public string[] Calls { get; init; } = [];

    /// <summary>Its warnings, or if it did not build, its errors.</summary>
    public Message[] Messages { get; init; } = [];

    /// <summary>The errors in what was cut out of the needed files.</summary>
    public Message[] Forgiven { get; init; } = [];

    /// <summary>What the usings in the needed files name in vain.</summary>
    public string[] UnknownNamespaces { get; init; } = [];

    public Ambiguity? Ambiguity { get; init; }
}

internal sealed record Message(string File, int Line, string Text);

/// <summary>Something that an entry needs, and that several files declare differently.</summary>
internal sealed record Ambiguity(string Name, string[] Files);

[JsonSerializable(typeof(CompileOrder))]
[JsonSerializable(typeof(CompileResult))]
internal sealed partial class CompileJson : JsonSerializerContext;
