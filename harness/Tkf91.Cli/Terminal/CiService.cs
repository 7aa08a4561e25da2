using Tkf91.Grader.Common;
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

        // These are meant to be commands, so they bypass the screen, which would defuse them.
        foreach (var annotation in GitHubActions.Annotations(report, file => Locate(file, submission, path)))
            StandardStreams.Out.Write($"{annotation}\n");
        if (Variable("GITHUB_STEP_SUMMARY") is { Length: > 0 } summary)
            File.AppendAllText(summary, GitHubActions.Summary(report));
    }

    /// <summary>The path in the repository of a file that a finding names, or null.</summary>
    private static string? Locate(string file, Submission submission, string folder)
    {
        if (!Directory.Exists(folder))
            return null;

        // A crash names its file without the folder.
        var found = submission
            .Items()
            .Where(item => $"/{item.Path}".EndsWith($"/{file}", StringComparison.Ordinal))
            .MinBy(item => item.Path.Length);
        if (found is null)
            return null;

        var repository = Variable("GITHUB_WORKSPACE") ?? ".";
        return Path.GetRelativePath(repository, Path.Combine(folder, found.Path)).Replace('\\', '/');
    }

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name);
}
