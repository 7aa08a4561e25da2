using Tkf91.Grader.Records;

namespace Tkf91.Grader.Intake;

/// <summary>A submission's files as the student meant them.</summary>
/// <param name="Notes">On what was skipped or not opened.</param>
internal sealed record Unwrapped(IReadOnlyList<SubmittedFile> Files, IReadOnlyList<Finding> Notes);

/// <summary>Undoes what handing in does to work. What the work does not need never makes it unreadable.</summary>
internal static class Unwrapping
{
    /// <param name="isCode">Whether a file is one that could be graded. It must tell that from the path alone.</param>
    /// <exception cref="SubmissionException">The code cannot be read, or it is unclear which is meant.</exception>
    public static Unwrapped Read(Submission submission, Predicate<SubmittedFile> isCode)
    {
        var platform = submission.Origin?.Platform;
        var names = new UploadNames(platform, isCode);
        var omissions = new Omissions();
        using var unpacking = new Unpacking(names, omissions);

        var items = unpacking.Expand(submission.Items(), isFromPlatform: platform is not null);
        var read = new SubmissionReader(names.IsCode, omissions).Read(items);
        var files = names.Restore(WithDistinctPaths(read, unpacking.Rivals(read)));
        var hasWork = files.Exists(file => isCode(file) || file.VersionOf is not null);
        if (!hasWork && omissions.Refusal is { } refusal)
            throw refusal;

        return new([.. files.OrderBy(file => file.Path, StringComparer.Ordinal)], omissions.Notes());
    }

    // An archive can hold one path twice, and two members of a team can upload it. The second is named as a browser
    // would.
    private static List<SubmittedFile> WithDistinctPaths(
        List<(Item Item, byte[] Content)> read,
        Dictionary<string, string> rivals
    )
    {
        var files = new Dictionary<string, SubmittedFile>();
        foreach (var (item, content) in read)
        {
            var path = item.Path;
            bool IsTaken() => files.TryGetValue(path, out var other) && !other.Content.SequenceEqual(content);
            for (var number = 2; IsTaken(); number++)
                path = $"{Path.ChangeExtension(item.Path, null)} ({number}){Path.GetExtension(item.Path)}";

            files[path] = new(path, content) { VersionOf = rivals.GetValueOrDefault(item.Path) };
        }

        return [.. files.Values];
    }
}
