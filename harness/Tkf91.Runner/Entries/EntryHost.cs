namespace Tkf91.Runner.Entries;

/// <summary>Calls one entry for the grader until the grader hangs up.</summary>
internal static class EntryHost
{
    public const string JitListingVariable = "DOTNET_JitStdOutFile";

    /// <summary>Names a subfolder in which to call the entry.</summary>
    public const string WorkingFolderVariable = "TKF91_WORKING_FOLDER";

    // Twice what Linux gives a main thread, and the same on every system.
    private const int StackBytes = 16 << 20;

    public static int Serve(Func<Contract, IReadOnlyList<FoundEntry>> find, string entry)
    {
        var thread = new Thread(() => Answer(find, entry), StackBytes);
        thread.Start();
        thread.Join();

        // Threads that the submission started must not keep the process alive.
        Environment.Exit(0);
        return 0;
    }

    private static void Answer(Func<Contract, IReadOnlyList<FoundEntry>> find, string entry)
    {
        var (input, output, prints) = PrivateChannel.Open();
        Heap.Prepare();
        HideJitListing();
        var allocations = AllocationLog.Open();

        // To a submission, the folder with its data files is both the current one and the program's own.
        Environment.CurrentDirectory = Environment.GetEnvironmentVariable(WorkingFolderVariable) ?? ".";
        AppContext.SetData("APP_CONTEXT_BASE_DIRECTORY", Environment.CurrentDirectory + Path.DirectorySeparatorChar);
        var contract = Protocol.ReadContract(Protocol.Receive(input)!);

        // The empty frame tells the grader that whatever goes wrong from here on is the submission's doing.
        Protocol.Send(output, Protocol.Frame(_ => { }));

        var found = find(contract);
        var wanted = found.FirstOrDefault(item => item.Search.Entry == entry);
        var function = wanted?.Bind?.Invoke();
        var searches = found.Select(item => item.Search).ToList();
        Protocol.Send(output, Protocol.Frame(writer => writer.WriteList(searches, Protocol.WriteSearch)));
        if (function is null)
            return;

        void WriteReplyTo(BinaryWriter writer, object?[] arguments)
        {
            Protocol.WriteReply(writer, Invoke(function, arguments));
            prints.EndCall();
        }

        while (Protocol.Receive(input) is { } request)
        {
            var calls = request.ReadList(reader => Protocol.ReadValues(reader, contract.Parameters));
            if (calls.Count == 0)
                Heap.Tidy();

            wanted!.Announce?.Invoke(calls);
            var likelySize = 2 * (int)request.BaseStream.Length;
            var replies = Protocol.Frame(writer => writer.WriteList(calls, WriteReplyTo), likelySize);
            allocations?.Update();
            Protocol.Send(output, replies);
        }
    }

    // The JIT and the grader both hold the file open.
    // Once it has no name, the submission can neither replace it nor add to it.
    private static void HideJitListing()
    {
        if (!OperatingSystem.IsWindows() && Environment.GetEnvironmentVariable(JitListingVariable) is { } listing)
            File.Delete(listing);
    }

    private static Reply Invoke(EntryCall function, object?[] arguments)
    {
        try
        {
            return function(arguments);
        }
        catch (Exception exception)
        {
            return Thrown.AsReply(exception);
        }
    }
}
