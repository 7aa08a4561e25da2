using System.Runtime.Loader;
using System.Text.Json;

namespace Tkf91.Runner.Compiling;

/// <summary>
/// Carries out the order in the working folder. It runs here because a source file can crash a compiler.
/// </summary>
internal static class CompileHost
{
    // Roslyn recurses once for each level of an expression.
    private const int StackBytes = 64 << 20;

    /// <param name="roslynFolder">That of the SDK's compiler.</param>
    public static void UseRoslynIn(string roslynFolder) =>
        AssemblyLoadContext.Default.Resolving += (context, name) =>
        {
            var path = Path.Combine(roslynFolder, $"{name.Name}.dll");
            return File.Exists(path) ? context.LoadFromAssemblyPath(path) : null;
        };

    /// <inheritdoc cref="UseRoslynIn"/>
    public static int Run(string roslynFolder)
    {
        UseRoslynIn(roslynFolder);
        var thread = new Thread(Compile, StackBytes);
        thread.Start();
        thread.Join();
        return 0;
    }

    private static void Compile()
    {
        var question = File.ReadAllBytes(CompileOrder.FileName);
        var order = JsonSerializer.Deserialize(question, CompileJson.Default.CompileOrder)!;
        var result = new EntryCompiler(new Workspace(order), outputFolder: ".").CompileAll();
        var answer = JsonSerializer.SerializeToUtf8Bytes(result, CompileJson.Default.CompileResult);
        File.WriteAllBytes(CompileResult.FileName, answer);
    }
}
