using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Tkf91.Runner.Compiling;

/// <summary>
/// The source generators that come with the framework. Each is slow to load, so only one that is asked for runs.
/// </summary>
internal sealed class Generators(string? folder) : IAnalyzerAssemblyLoader
{
    private static readonly (string Attribute, string File)[] Known =
    [
        ("GeneratedRegex", "System.Text.RegularExpressions.Generator.dll"),
        ("LibraryImport", "Microsoft.Interop.LibraryImportGenerator.dll"),
        ("JsonSerializable", "System.Text.Json.SourceGeneration.dll"),
    ];

    public Compilation AddTo(CSharpCompilation compilation)
    {
        var names = compilation
            .SyntaxTrees.SelectMany(Declarations.AttributesIn)
            .Select(Declarations.NameOf)
            .ToHashSet();
        var wanted = Known.Where(known => names.Contains(known.Attribute)).ToList();
        if (folder is null || wanted.Count == 0)
            return compilation;

        var generators = wanted.SelectMany(known =>
            new AnalyzerFileReference(Path.Combine(folder, known.File), this).GetGenerators(LanguageNames.CSharp)
        );
        CSharpGeneratorDriver
            .Create(generators, parseOptions: (CSharpParseOptions)compilation.SyntaxTrees[0].Options)
            .RunGeneratorsAndUpdateCompilation(compilation, out var generated, out _);
        return generated;
    }

    public void AddDependencyLocation(string fullPath)
    {
        // LoadFrom finds a generator's dependencies beside it.
    }

    public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
}
