using Tkf91.Grader.Export;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Records;

namespace Tkf91.Cli.Terminal;

/// <summary>The CI service that the program runs under, if any.</summary>
internal static class CiService
{
    public static bool IsHosted =>
        (IsGitHub && Variable("RUNNER_ENVIRONMENT") != "self-hosted") || Variable("GITLAB_CI") == "true";

    private static bool IsGitHub => Variable("GITHUB_ACTIONS") == "true";

    /// <param name="path">Of the submission, as it was given.</param>
    public static void Tell(Report report, Submission submission, string path)
    {
        if (!IsGitHub)
            return;

        // A crash names its file without the folder.
        string? Locate(string file) =>
            Directory.Exists(path)
            && submission
                .Items()
                .Where(item => $"/{item.Path}".EndsWith($"/{file}", StringComparison.Ordinal))
                .MinBy(item => item.Path.Length)
                is { } found
                ? Path.GetRelativePath(Variable("GITHUB_WORKSPACE") ?? ".", Path.Combine(path, found.Path))
                    .Replace('\\', '/')
                : null;

        // These are meant to be commands, so they bypass the screen, which would defuse them.
        foreach (var annotation in GitHubActions.Annotations(report, Locate))
            Console.Out.Write($"{annotation}\n");
        if (Variable("GITHUB_STEP_SUMMARY") is { Length: > 0 } summary)
            File.AppendAllText(summary, GitHubActions.Summary(report));
    }

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name);
}
