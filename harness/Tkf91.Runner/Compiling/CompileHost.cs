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
        Start(Compile).Join();
        return 0;
    }

    /// <summary>
    /// Rehearses the order that comes on standard input, and carries out the real one once that input has ended.
    /// Nearly all of a first compilation goes into loading the compiler, which the rehearsal does beforehand.
    /// </summary>
    public static int StandBy(string roslynFolder)
    {
        UseRoslynIn(roslynFolder);
        using var input = Console.OpenStandardInput();
        if (Protocol.Receive(input) is not { } frame)
            return 1;

        Start(() => Rehearse(Parse(frame.ReadBytes((int)frame.BaseStream.Length))));
        input.CopyTo(Stream.Null);
        Start(Compile).Join();
        return 0;
    }

    private static Thread Start(ThreadStart work)
    {
        var thread = new Thread(work, StackBytes) { IsBackground = true };
        thread.Start();
        return thread;
    }

    private static CompileOrder Parse(byte[] json) =>
        JsonSerializer.Deserialize(json, CompileJson.Default.CompileOrder)!;

    private static byte[] Answer(CompileOrder order, string outputFolder)
    {
        var result = new EntryCompiler(new Workspace(order), outputFolder).CompileAll();
        return JsonSerializer.SerializeToUtf8Bytes(result, CompileJson.Default.CompileResult);
    }

    private static void Compile()
    {
        var order = Parse(File.ReadAllBytes(CompileOrder.FileName));
        File.WriteAllBytes(CompileResult.FileName, Answer(order, outputFolder: "."));
    }

    // It starts with the last stage, so that a real order that comes early is not merely doing the same.
    private static void Rehearse(CompileOrder order)
    {
        new Workspace(order).EmitToNowhere();
        Answer(order, Directory.CreateDirectory("rehearsal").FullName);
    }
}
