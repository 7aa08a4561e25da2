using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Tkf91.Grader.Build.CSharp;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Tests;

/// <summary>
/// For tests of what an entry does, not of how it is built.
/// </summary>
internal static class Precompiled
{
    private static readonly Lazy<CSharpCompilation> Empty = new(() =>
        CSharpCompilation.Create(
            "Work",
            [
                CSharpSyntaxTree.ParseText(
                    string.Concat(ProjectSettings.Default.Usings.Select(name => $"global using {name};")),
                    encoding: Encoding.UTF8
                ),
            ],
            DotNet.ReferenceAssemblies.Select(path => MetadataReference.CreateFromFile(path)),
            new(
                OutputKind.DynamicallyLinkedLibrary,
                optimizationLevel: OptimizationLevel.Release,
                allowUnsafe: true,
                deterministic: true
            )
        )
    );

    /// <summary>Grades the C# sources as a DLL.</summary>
    public static Report GradeCompiled(this Sources sources, Course course = null, bool timed = false)
    {
        using var folder = new ScratchFolder();
        return Graded.At(folder.Write("Work.dll", sources.Compile()), course, timed);
    }

    /// <param name="libraries">The images of the assemblies that the sources use.</param>
    public static byte[] Compile(this Sources sources, string name = "Work", params byte[][] libraries)
    {
        var references = libraries.Select(library => MetadataReference.CreateFromImage(library));
        return Emit(sources, Empty.Value.WithAssemblyName(name).AddReferences(references));
    }

    public static byte[] CompileProgram(this Sources sources, string name)
    {
        var options = Empty.Value.Options.WithOutputKind(OutputKind.ConsoleApplication);
        return Emit(sources, Empty.Value.WithAssemblyName(name).WithOptions(options));
    }

    private static byte[] Emit(Sources sources, CSharpCompilation start)
    {
        var trees = sources.Files.Select(file =>
            CSharpSyntaxTree.ParseText(file.Value, path: file.Key, encoding: Encoding.UTF8)
        );
        using var image = new MemoryStream();
        var result = start
            .AddSyntaxTrees(trees)
            .Emit(image, options: new(debugInformationFormat: DebugInformationFormat.Embedded));
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));

        return image.ToArray();
    }
}
