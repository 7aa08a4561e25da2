namespace Tkf91.Grader.Common;

/// <summary>What a command reads from and writes to: the console, unless it runs inside another program.</summary>
internal static class StandardStreams
{
    // The console is one for the whole process, whereas this follows a command to each thread that works for it.
    private static readonly AsyncLocal<Pipes?> Current = new();

    public static bool IsInputRedirected => Current.Value is not null || Console.IsInputRedirected;

    public static bool IsOutputRedirected => Current.Value is not null || Console.IsOutputRedirected;

    public static bool IsErrorRedirected => Current.Value is not null || Console.IsErrorRedirected;

    public static TextWriter Out => Current.Value?.Out ?? Console.Out;

    public static TextWriter Error => Current.Value?.Error ?? Console.Error;

    public static Stream OpenInput() => Current.Value?.Input ?? Console.OpenStandardInput();

    /// <summary>For much output, which the caller buffers.</summary>
    public static Stream OpenOutput() => Current.Value?.Out.BaseStream ?? Console.OpenStandardOutput();

    /// <summary>Holds for the calling task, and for the tasks and threads that it starts.</summary>
    public static void Redirect(Stream input, Stream output, TextWriter error) =>
        Current.Value = new(input, new(output) { AutoFlush = true }, TextWriter.Synchronized(error));

    private sealed record Pipes(Stream Input, StreamWriter Out, TextWriter Error);
}
