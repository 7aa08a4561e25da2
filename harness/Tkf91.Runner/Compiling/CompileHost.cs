using System.Runtime.Loader;
using System.Text.Json;

namespace Tkf91.Runner.Compiling;

/// <summary>
/// Compiles into the working folder. It runs here because a source file can crash a compiler.
/// </summary>
internal static class CompileHost
{
    /// <summary>What a compiler that stands by prints after each order.</summary>
    public const byte Done = 1;

    // Roslyn recurses once for each level of an expression.
    private const int StackBytes = 64 << 20;

    /// <param name="roslynFolder">That of the SDK's compiler.</param>
    public static void UseRoslynIn(string roslynFolder) =>
        AssemblyLoadContext.Default.Resolving += (context, name) =>
        {
            var path = Path.Combine(roslynFolder, $"{name.Name}.dll");
            return File.Exists(path) ? context.LoadFromAssemblyPath(path) : null;
        };

    /// <summary>Carries out the order in the working folder.</summary>
    /// <inheritdoc cref="UseRoslynIn"/>
    public static int Run(string roslynFolder)
    {
        UseRoslynIn(roslynFolder);
        Start(() => Compile(Parse(File.ReadAllBytes(CompileOrder.FileName)))).Join();
        return 0;
    }

    /// <summary>Carries out the orders that come on standard input, until that ends.</summary>
    /// <inheritdoc cref="UseRoslynIn"/>
    public static int StandBy(string roslynFolder)
    {
        UseRoslynIn(roslynFolder);
        Start(Serve).Join();
        return 0;
    }

    private static void Serve()
    {
        using var input = Console.OpenStandardInput();
        using var output = Console.OpenStandardOutput();
        while (Protocol.Receive(input) is { } frame)
        {
            var isRehearsal = frame.ReadBoolean();
            var order = Parse(frame.ReadBytes((int)frame.BaseStream.Length));
            if (isRehearsal)
            {
                Start(() => Rehearse(order));
                continue;
            }

            Compile(order);
            output.WriteByte(Done);
        }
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

    private static void Compile(CompileOrder order) =>
        File.WriteAllBytes(CompileResult.FileName, Answer(order, outputFolder: "."));

    // It starts with the last stage, so that a real order that comes early is not merely doing the same.
    private static void Rehearse(CompileOrder order)
    {
        new Workspace(order).EmitToNowhere();
        Answer(order, Directory.CreateDirectory("rehearsal").FullName);
    }
}
