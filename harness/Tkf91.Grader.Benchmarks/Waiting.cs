using MathNet.Numerics.Statistics;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Benchmarks;

/// <summary>How long do users wait? Runs two builds of the tool in turn, each check on sources that are new to it.</summary>
internal sealed class Waiting(BuiltTool before, BuiltTool after) : IDisposable
{
    private readonly ScratchFolder folder = new();
    private int copies;

    public void CompareChecks(int runs)
    {
        var untimed = InTurn(runs, tool => tool.Time("check", NewCopy("checks"), "--no-timing"));
        Show("check --no-timing", untimed);
        Show("a recheck, against that check", (untimed.Before, after.TimeRechecks(NewCopy("checks"), runs).Median()));
        Show("check", InTurn(runs, tool => tool.Time("check", NewCopy("checks"))));
    }

    public void CompareClass(int students)
    {
        for (var student = 0; student < students; student++)
            NewCopy("class");

        double Grade(BuiltTool tool) =>
            tool.Time("grade", folder.Combine("class"), "--out", folder.Combine($"{Guid.NewGuid()}"));
        Show($"a class of {students}", InTurn(runs: 1, Grade));
    }

    public void Dispose() => folder.Dispose();

    private static void Show(string what, (double Before, double After) seconds) =>
        Console.WriteLine(
            $"{what}: {seconds.Before:0.00} s, now {seconds.After:0.00} s, {seconds.Before / seconds.After:0.00}× as quick"
        );

    private (double Before, double After) InTurn(int runs, Func<BuiltTool, double> time)
    {
        var turns = Enumerable.Range(0, runs).Select(_ => (Before: time(before), After: time(after))).ToList();
        return (turns.Select(turn => turn.Before).Median(), turns.Select(turn => turn.After).Median());
    }

    private string NewCopy(string parent)
    {
        copies++;
        return Examples.Copy(Examples.InCSharp, folder.Combine($"{parent}/{copies}"), text => $"{text}// {copies}\n");
    }
}
