using System.Globalization;
using System.Text.Json;
using Tkf91.Grader.Common;

namespace Tkf91.Grader.Cluster;

/// <summary>
/// The shared folder through which a job array is given its work, and reports on it. Locks may not hold on a network
/// file system, so there are none: each file is written whole, and writing one twice does no harm.
/// </summary>
internal sealed class JobFolder(string path)
{
    private const int FormatVersion = 1;
    private const string MarkEnding = ".done";

    public string Path => path;

    /// <summary>Slurm knows the job by it.</summary>
    public string Name => System.IO.Path.GetFileName(path);

    /// <summary>False once the job has been called off, which a task that Slurm still runs must respect.</summary>
    public bool IsWanted => File.Exists(PlanFile);

    private string PlanFile => Inside("plan.json");

    public static int TaskOf(int item, int tasks) => item % tasks;

    public string Inside(string name) => System.IO.Path.Combine(path, name);

    public void WritePlan<T>(IReadOnlyList<T> items, int tasks) =>
        WholeFile.Write(
            PlanFile,
            JsonSerializer.Serialize(new Plan<T>(FormatVersion, tasks, items), JsonStyle.Indented)
        );

    /// <summary>One task's items that are still to do, each with its number.</summary>
    public List<(int Number, T Item)> ShareOf<T>(int task)
    {
        if (!IsWanted)
            return [];

        var plan = JsonSerializer.Deserialize<Plan<T>>(File.ReadAllBytes(PlanFile), JsonStyle.Indented)!;
        var marked = Marked();
        return
        [
            .. plan.Items.Index().Where(one => TaskOf(one.Index, plan.Tasks) == task && !marked.Contains(one.Index)),
        ];
    }

    /// <param name="problem">Why the item has no result, or null if it has one.</param>
    public void Mark(int item, string? problem)
    {
        if (IsWanted)
            WholeFile.Write(Inside($"{item}{MarkEnding}"), problem ?? "");
    }

    public HashSet<int> Marked()
    {
        var names = Directory.GetFiles(path, $"*{MarkEnding}").Select(System.IO.Path.GetFileNameWithoutExtension);
        return [.. names.Select(name => int.Parse(name!, CultureInfo.InvariantCulture))];
    }

    /// <summary>Of an item that has been marked. Null if it has a result.</summary>
    public string? ProblemOf(int item) => File.ReadAllText(Inside($"{item}{MarkEnding}")) is [_, ..] text ? text : null;

    public void CallOff() => File.Delete(PlanFile);

    private sealed record Plan<T>(int FormatVersion, int Tasks, IReadOnlyList<T> Items);
}
