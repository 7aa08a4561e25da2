using System.Diagnostics;
using Tkf91.Runner.Entries;

namespace Tkf91.Runner;

/// <summary>The result of looking for an entry, and the way to call it if it was found.</summary>
internal sealed record FoundEntry(EntrySearch Search, Func<Func<Call, Reply>>? Bind);

/// <summary>Calls one entry for the grader until the grader hangs up.</summary>
internal static class EntryHost
{
    public const string JitListingVariable = "DOTNET_JitStdOutFile";

    /// <summary>Names a subfolder in which to call the entry.</summary>
    public const string WorkingFolderVariable = "TKF91_WORKING_FOLDER";

    // Twice what Linux gives a main thread, and the same on every system.
    private const int StackBytes = 16 << 20;
    private const int FramesShown = 5;

    public static int Serve(Func<IReadOnlyList<FoundEntry>> find, string entry)
    {
        var thread = new Thread(() => Answer(find, entry), StackBytes);
        thread.Start();
        thread.Join();

        // Threads that the submission started must not keep the process alive.
        Environment.Exit(0);
        return 0;
    }

    private static void Answer(Func<IReadOnlyList<FoundEntry>> find, string entry)
    {
        var (input, output, prints) = PrivateChannel.Open();
        Heap.Prepare();
        HideJitListing();

        // To a submission, the folder with its data files is both the current one and the program's own.
        Environment.CurrentDirectory = Environment.GetEnvironmentVariable(WorkingFolderVariable) ?? ".";
        AppContext.SetData("APP_CONTEXT_BASE_DIRECTORY", Environment.CurrentDirectory + Path.DirectorySeparatorChar);
        Protocol.Send(output, Protocol.Frame(_ => { }));
        var found = find();
        var function = found.FirstOrDefault(item => item.Search.Entry == entry)?.Bind?.Invoke();
        Protocol.Send(
            output,
            Protocol.Frame(writer => writer.WriteList([.. found.Select(item => item.Search)], Protocol.WriteSearch))
        );

        while (function is not null && Protocol.Receive(input) is { } request)
        {
            var calls = request.ReadList(Protocol.ReadCall);
            if (calls.Count == 0)
                Heap.Tidy();

            var replies = Protocol.Frame(writer => writer.WriteList(calls, (target, call) =>
                    {
                        Protocol.WriteReply(target, Invoke(function, call));
                        prints.EndCall();
                    }), capacity: 2 * (int)request.BaseStream.Length);
            Protocol.Send(output, replies);
        }
    }

    // The JIT and the grader both hold the file open. Without a name, the submission can neither replace it nor add to
    // it.
    private static void HideJitListing()
    {
        if (!OperatingSystem.IsWindows() && Environment.GetEnvironmentVariable(JitListingVariable) is { } listing)
            File.Delete(listing);
    }

    private static Reply Invoke(Func<Call, Reply> function, Call call)
    {
        try
        {
            // A row longer than this is wrong whatever follows, so the rest need not travel.
            var longest = 2 * (call.A.Length + call.B.Length) + 100;
            var reply = function(call);
            return reply.RowA?.Length > longest || reply.RowB?.Length > longest
                ? reply with
                {
                    RowA = Cut(reply.RowA, longest),
                    RowB = Cut(reply.RowB, longest),
                }
                : reply;
        }
        catch (Exception exception)
        {
            var cause = exception;
            while (
                cause
                    is TypeInitializationException
                        or AggregateException
                        or System.Reflection.TargetInvocationException
                && cause.InnerException is { } inner
            )
            {
                cause = inner;
            }

            return new(
                cause is OutOfMemoryException ? ReplyKind.OutOfMemory : ReplyKind.Exception,
                Message: Describe(cause)
            );
        }
    }

    private static string Describe(Exception exception)
    {
        var ownFrames = new StackTrace(exception, fNeedFileInfo: true)
            .GetFrames()
            .Select(frame => (Frame: frame, Method: frame.GetMethod()))
            .Where(item => item.Method?.DeclaringType is { } type && ManagedEntries.IsSubmitted(type.Assembly))
            .Take(FramesShown)
            .Select(item =>
                $"\n  at {item.Method!.DeclaringType!.Name}.{item.Method.Name}"
                + (
                    item.Frame.GetFileName() is { } file
                        ? $" in {file.Split('/', '\\')[^1]}, line {item.Frame.GetFileLineNumber()}"
                        : ""
                )
            );
        var text =
            $"{exception.GetType().Name}: {Cut(exception.Message, Protocol.MaxMessageLength / 4)}{string.Concat(ownFrames)}";
        return Cut(text, Protocol.MaxMessageLength)!;
    }

    private static string? Cut(string? text, int length) => text?.Length > length ? text[..length] : text;
}
