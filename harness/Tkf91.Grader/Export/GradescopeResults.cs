using System.Text.Json;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;

namespace Tkf91.Grader.Export;

/// <summary>Gradescope's results.json. Every output is marked as text, since the default is HTML.</summary>
internal static class GradescopeResults
{
    private static readonly JsonSerializerOptions Style = new(JsonStyle.Indented)
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
    };

    /// <summary>Gradescope has no way to give no score, so the text must say that this is none.</summary>
    public static string NotGraded(string reason)
    {
        var output = $"Not graded. This is not your mark; tell your instructor.\n{SafeText.Visible(reason)}";
        return Serialize(
            new
            {
                Score = 0,
                OutputFormat = "text",
                Output = output,
            }
        );
    }

    public static string Of(Report report)
    {
        if (report.Points is null)
            return NotGraded(report.Findings[0].Message);

        var results = new
        {
            Score = report.Points,
            OutputFormat = "text",
            Output = $"{report.Points} of {report.MaxPoints} points.\n\n{FindingView.AsText(report)}".TrimEnd(),
            Visibility = "visible",
            Tests = report.Rubric.Select(Test),
            Leaderboard = Leaderboard(report),
        };
        return Serialize(results);
    }

    private static object Test(RubricLine line, int index) =>
        new
        {
            line.Name,
            Number = $"{index + 1}",
            Score = line.Points,
            MaxScore = line.MaxPoints,
            Status = line.Points == line.MaxPoints ? "passed" : "failed",
            OutputFormat = "text",
            Output = SafeText.Visible(line.Reason),
        };

    private static object[]? Leaderboard(Report report)
    {
        if (report.Fastest()?.Speedup is not { } speedup)
            return null;

        var column = new
        {
            Name = "Speed-up (advisory)",
            Value = Math.Round(speedup, 2),
            Order = "desc",
        };
        return [column];
    }

    private static string Serialize(object results) => JsonSerializer.Serialize(results, Style) + "\n";
}
