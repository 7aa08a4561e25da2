using System.Diagnostics;
using System.Reflection;

namespace Tkf91.Runner.Entries;

/// <summary>Describes an exception by the lines of the submission that it passed through.</summary>
internal static class Thrown
{
    private const int FramesShown = 5;

    public static Reply AsReply(Exception exception)
    {
        var cause = Unwrapped(exception);
        var kind = cause is OutOfMemoryException ? ReplyKind.OutOfMemory : ReplyKind.Exception;
        var frames = new StackTrace(cause, fNeedFileInfo: true).GetFrames().Where(IsSubmitted).Take(FramesShown);
        var message = Cut(cause.Message, Protocol.MaxMessageLength / 4);
        var text = $"{cause.GetType().Name}: {message}{string.Concat(frames.Select(Describe))}";
        return Reply.Failure(kind, Cut(text, Protocol.MaxMessageLength));
    }

    private static Exception Unwrapped(Exception exception)
    {
        var isWrapper = exception is TypeInitializationException or AggregateException or TargetInvocationException;
        return isWrapper && exception.InnerException is { } inner ? Unwrapped(inner) : exception;
    }

    private static bool IsSubmitted(StackFrame frame) =>
        frame.GetMethod()?.DeclaringType is { } type && ManagedEntries.IsSubmitted(type.Assembly);

    private static string Describe(StackFrame frame)
    {
        var method = frame.GetMethod()!;
        var file = frame.GetFileName()?.Split('/', '\\')[^1];
        var place = file is null ? "" : $" in {file}, line {frame.GetFileLineNumber()}";
        return $"\n  at {method.DeclaringType!.Name}.{method.Name}{place}";
    }

    private static string Cut(string text, int length) => text.Length > length ? text[..length] : text;
}
