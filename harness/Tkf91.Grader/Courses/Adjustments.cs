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
        toml.RejectKeysOtherThan([
            TomlFile.VersionKey,
            .. tables.DefaultIfEmpty($"{Table}[1]").SelectMany(table => Fields.Select(field => $"{table}.{field}")),
        ]);
        return tables.ToLookup(
            table => Whose(toml, table, submissions),
            table =>
            {
                double Number(string field, double lowest, double highest) =>
                    toml.Has($"{table}.{field}") ? toml.Number($"{table}.{field}", lowest, highest) : 0;
                return toml.Has($"{table}.points") == toml.Has($"{table}.percent")
                        ? throw toml.Error(table, "needs either points or percent.")
                    : !toml.Has($"{table}.reason") || toml.Text($"{table}.reason").Trim().Length == 0
                        ? throw toml.Error(table, "needs a reason, which the student will see.")
                    : new Adjustment(
                        Number("points", -MostPoints, MostPoints),
                        Number("percent", -100, 100),
                        Number("out-of", 0, MostPoints),
                        toml.Text($"{table}.reason").Trim()
                    );
            }
        );
    }

    // A wrong guess would send a penalty to someone else, so only a close name is offered.
    private static string Hint(string given, IReadOnlyList<Submission> submissions) =>
        given.Any(char.IsLetter)
        && Spelling.Closest(given, submissions.Select(one => one.Name)) is var closest
        && Spelling.Likeness(given, closest) >= 0.25
            ? $"Did you mean \"{closest}\"?"
            : "Use a name or an id from summary.csv.";

    private static string Whose(TomlFile toml, string table, IReadOnlyList<Submission> submissions)
    {
        var key = $"{table}.submission";
        var given = toml.Has(key)
            ? toml.Name(key).Trim()
            : throw toml.Error(table, "needs a submission: its name in the class's table, or its id.");
        var fitting = submissions.Where(one => one.Name == given).ToList() is [_] exact
            ? exact
            :
            [
                .. submissions.Where(one =>
                    new[] { one.Name, one.Origin?.Id, one.Origin?.Name }
                        .OfType<string>()
                        .Select(Spelling.Plain)
                        .Where(name => name != "")
                        .Contains(Spelling.Plain(given))
                ),
            ];
        return fitting switch
        {
            [var only] => only.Name,
            [] => throw toml.Error(key, $"is \"{given}\", who is not in this class. {Hint(given, submissions)}"),
            _ => throw toml.Error(
                key,
                $"fits several; write one of {string.Join(", ", fitting.Select(one => $"\"{one.Name}\""))}."
            ),
        };
    }
}
