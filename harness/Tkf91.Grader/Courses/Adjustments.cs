using Tkf91.Grader.Common;
using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;

namespace Tkf91.Grader.Courses;

/// <summary>Points that the instructor gives or takes.</summary>
/// <param name="Percent">Of the points that the rubric gives.</param>
/// <param name="OutOf">What it adds to the maximum.</param>
internal sealed record Adjustment(double Points, double Percent, double OutOf, string Reason);

internal static class Adjustments
{
    public const string FileName = "adjustments.toml";

    private const string Table = "adjustment";
    private const double MostPoints = 100_000;

    private static readonly string[] Fields = ["submission", "points", "percent", "out-of", "reason"];

    /// <summary>
    /// The adjustments by the name of their submission. One that fits nobody, or several, is an error.
    /// </summary>
    public static ILookup<string, Adjustment> Read(string path, IReadOnlyList<Submission> submissions)
    {
        var toml = new TomlFile(path, TextFile.Read(path));
        toml.RequireVersion(1);
        var tables = toml.TablesNamed(Table);
        var keys = tables.DefaultIfEmpty($"{Table}[1]").SelectMany(table => Fields.Select(field => $"{table}.{field}"));
        toml.RejectKeysOtherThan([TomlFile.VersionKey, .. keys]);
        return tables.ToLookup(table => Whose(toml, table, submissions), table => ReadOne(toml, table));
    }

    private static Adjustment ReadOne(TomlFile toml, string table)
    {
        double Number(string field, double lowest, double highest) =>
            toml.Has($"{table}.{field}") ? toml.Number($"{table}.{field}", lowest, highest) : 0;

        if (toml.Has($"{table}.points") == toml.Has($"{table}.percent"))
            throw toml.Error(table, "needs either points or percent.");

        var reason = toml.Has($"{table}.reason") ? toml.Text($"{table}.reason").Trim() : "";
        if (reason.Length == 0)
            throw toml.Error(table, "needs a reason, which the student will see.");

        return new(
            Number("points", -MostPoints, MostPoints),
            Number("percent", -100, 100),
            Number("out-of", 0, MostPoints),
            reason
        );
    }

    private static string Whose(TomlFile toml, string table, IReadOnlyList<Submission> submissions)
    {
        var key = $"{table}.submission";
        if (!toml.Has(key))
            throw toml.Error(table, "needs a submission: its name in the class's table, or its id.");

        var given = toml.Name(key).Trim();
        if (submissions.Count(one => one.Name == given) == 1)
            return given;

        var fitting = submissions.Where(one => IsKnownAs(one, given)).Select(one => one.Name).ToList();
        if (fitting.Count == 0)
            throw toml.Error(key, $"is \"{given}\", who is not in this class. {Hint(given, submissions)}");
        if (fitting.Count > 1)
        {
            throw toml.Error(
                key,
                $"fits several; write one of {string.Join(", ", fitting.Select(name => $"\"{name}\""))}."
            );
        }

        return fitting[0];
    }

    private static bool IsKnownAs(Submission submission, string given)
    {
        string?[] names = [submission.Name, submission.Origin?.Id, submission.Origin?.Name];
        return names.OfType<string>().Select(Spelling.Plain).Any(name => name != "" && name == Spelling.Plain(given));
    }

    // A wrong guess would send a penalty to someone else, so only a close name is offered.
    private static string Hint(string given, IReadOnlyList<Submission> submissions)
    {
        var closest = Spelling.Closest(given, submissions.Select(one => one.Name));
        var isClose = given.Any(char.IsLetter) && Spelling.Likeness(given, closest) >= 0.25;
        return isClose ? $"Did you mean \"{closest}\"?" : "Use a name or an id from summary.csv.";
    }
}
