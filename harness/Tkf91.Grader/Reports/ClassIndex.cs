using System.Text.Json;
using Tkf91.Grader.Common;
using Tkf91.Grader.Input;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Reports;

internal sealed record IndexLine(string Submission, string Folder, double? Points);

/// <summary>Who is in the class, as of the last <c>grade</c> that ran to its end.</summary>
/// <param name="Complete">False while a later one runs, and after it was stopped.</param>
internal sealed record ClassIndex(int FormatVersion, bool Complete, IReadOnlyList<IndexLine> Submissions)
{
    private const int CurrentVersion = 1;

    /// <summary>The names of those with the same code. A list of one has the code of one of our own solutions.</summary>
    public IReadOnlyList<IReadOnlyList<string>> SameCode { get; init; } = [];

    /// <summary>Those of the lists whose code is in one of our own solutions, each with the name of that.</summary>
    public IReadOnlyList<CodeGroup> SameAsOurs { get; init; } = [];

    public IReadOnlyList<Duel> HeadToHead { get; init; } = [];

    public static ClassIndex Of(Standings standings)
    {
        static IndexLine LineOf(Report report) =>
            new(report.Submission, ReportPaths.FolderName(report.Submission), report.Points);
        return new(CurrentVersion, Complete: true, [.. standings.Reports.Select(LineOf)])
        {
            SameCode = [.. standings.SameCode.Select(group => group.Submissions)],
            SameAsOurs = [.. standings.SameCode.Where(group => group.OwnSolution is not null)],
            HeadToHead = standings.Duels,
        };
    }

    /// <summary>Null where nothing has been graded.</summary>
    public static ClassIndex? Read(string folder)
    {
        var path = Path.Combine(folder, ReportPaths.ClassIndex);
        if (!File.Exists(path))
            return null;

        var index = Parse(TextFile.Read(path));
        if (index?.FormatVersion > CurrentVersion)
            throw new InputException($"{path} was written by a newer grader; update this one.");
        if (index?.Submissions is null)
        {
            throw new InputException(
                $"{path} is damaged; delete it and run tkf91 grade again, which keeps the results."
            );
        }

        return index;
    }

    public void Write(string folder)
    {
        var json = JsonSerializer.Serialize(this, JsonStyle.Indented);
        WholeFile.Write(Path.Combine(folder, ReportPaths.ClassIndex), $"{json}\n");
    }

    private static ClassIndex? Parse(string json)
    {
        try
        {
            return JsonSerializer.Deserialize<ClassIndex>(json, JsonStyle.Indented);
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
