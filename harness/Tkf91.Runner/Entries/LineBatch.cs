namespace Tkf91.Runner.Entries;

/// <summary>
/// For a program that prints nothing until its input ends, where thousands of calls would each have to start it: one
/// process gets all the lines of a batch.
/// </summary>
/// <param name="mark">What an answer holds.</param>
internal sealed class LineBatch(string[] command, string mark)
{
    private readonly EntryCall alone = Programs.LinePerProcess(command);
    private List<object?[]> unsent = [];
    private Queue<string> answers = [];

    public void Announce(List<object?[]> calls) => unsent = calls;

    public Reply Call(object?[] arguments)
    {
        if (unsent.Count > 1)
            SendTogether();

        return answers.TryDequeue(out var answer) ? Reply.Answer([answer]) : alone(arguments);
    }

    // Unless each line gets its answer, they are all sent again alone, which shows the one that went wrong.
    private void SendTogether()
    {
        var calls = unsent;
        unsent = [];
        var reply = Programs.RunOnce(command, string.Concat(calls.Select(call => $"{Programs.InputOf(call)}\n")));
        var lines = reply.Results is [string output] ? output.Split('\n') : [];
        var marked = Array.FindAll(lines, line => line.Contains(mark, StringComparison.OrdinalIgnoreCase));
        answers = new(marked.Length == calls.Count ? marked : []);
    }
}
