using System.Text.Json;
using Tkf91.Grader;
using Tkf91.Grader.Common;
using Tkf91.Reference;

namespace Tkf91.Workbench.Studies;

/// <summary>
/// Keeps a study's results, one file for each trial. Each is written whole, so a study may be killed at any point, and
/// a trial may run twice.
/// </summary>
internal sealed class StudyFolder(string path)
{
    public string Table => Path.Combine(path, "study.csv");

    public string Page => Path.Combine(path, "study.html");

    private string Trials => Path.Combine(path, "trials");

    private IEnumerable<string> Files => Directory.Exists(Trials) ? Directory.EnumerateFiles(Trials, "n*.json") : [];

    /// <summary>Null while it has no result.</summary>
    public StudySettings? Settings() => Files.Select(Read).FirstOrDefault()?.Settings;

    /// <summary>In the order of the grid.</summary>
    public List<TrialResult> Results() =>
        [
            .. from result in Files.Select(Read)
            let setup = result.Trial.Setup
            orderby setup.Sequences, setup.Length, setup.Set, result.Trial.Repeat
            select result,
        ];

    public Sampler[] Missing(Trial trial, IEnumerable<Sampler> methods) =>
        [.. methods.Except(StoredRuns(trial).Select(run => run.Method))];

    /// <summary>Runs the methods that have no result on this trial yet.</summary>
    public void Complete(Trial trial, IEnumerable<Sampler> methods, StudySettings settings)
    {
        var missing = Missing(trial, methods);
        if (missing.Length == 0)
            return;

        var result = new TrialRun(trial, settings).Run(missing);
        var runs = StoredRuns(trial).UnionBy(result.Runs, run => run.Method);
        var complete = result with { Runs = [.. runs.OrderBy(run => StudyPlan.AllMethods.IndexOf(run.Method))] };
        WholeFile.Write(FileOf(trial), JsonSerializer.Serialize(complete, JsonStyle.Indented));
    }

    private static TrialResult Read(string file)
    {
        const string Fix = "delete it, and the study runs that trial again";
        TrialResult? result;
        try
        {
            result = JsonSerializer.Deserialize<TrialResult>(File.ReadAllText(file), JsonStyle.Indented);
        }
        catch (JsonException error)
        {
            throw new InputException($"{file} is damaged at line {error.LineNumber + 1}; {Fix}.");
        }

        if (result?.FormatVersion > TrialResult.Version)
            throw new InputException($"{file} was written by a newer tkf91; use that one, or another folder (--out).");

        var isWhole = result is { Trial.Setup.Set: >= 1 and <= 4, Settings: not null, Runs: not null, Cpu: not null };
        return isWhole ? result! : throw new InputException($"{file} is no result of a study; {Fix}.");
    }

    private IEnumerable<RunResult> StoredRuns(Trial trial) =>
        File.Exists(FileOf(trial)) ? Read(FileOf(trial)).Runs : [];

    private string FileOf(Trial trial)
    {
        var (sequences, length, set) = trial.Setup;
        return Path.Combine(Trials, $"n{sequences}-length{length}-set{set}-repeat{trial.Repeat}.json");
    }
}
