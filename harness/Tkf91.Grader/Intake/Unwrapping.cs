using Tkf91.Grader.Reports;

namespace Tkf91.Grader.Intake;

/// <summary>A submission's files as the student meant them.</summary>
/// <param name="Notes">On what was skipped or not opened.</param>
internal sealed record Unwrapped(IReadOnlyList<SubmittedFile> Files, IReadOnlyList<Finding> Notes);

/// <summary>Undoes what handing in does to work: archives within archives, and the names that browsers and platforms give to a second upload.</summary>
internal static class Unwrapping
{
    private const int DeepestArchive = 4;

    /// <param name="isCode">Whether a file is one that could be graded.</param>
    /// <exception cref="SubmissionException">It cannot be read, or it is unclear which files are meant.</exception>
    public static Unwrapped Read(Submission submission, Predicate<SubmittedFile> isCode)
    {
        var reader = new SubmissionReader();
        var files = new UploadNames(submission.Origin?.Platform, isCode).Restore(reader.Read(submission.Items(), "The submission"));
        var wasPacked = !files.Exists(isCode);
        for (var depth = 0; depth < DeepestArchive && !files.Exists(isCode) && files.FindAll(IsArchive) is [_, ..] archives; depth++)
        {
            // Of several archives, one may hold the code and the others data or a write-up.
            var contents = archives.DistinctBy(archive => SubmittedFile.Hash([archive with { Path = "" }])).Select(archive => (archive.Path, Files: reader.Unpack(archive))).ToList();
            var withCode = contents.FindAll(content => content.Files.Exists(isCode));
            if (withCode.Count > 1)
                throw SubmissionException.Ambiguous("Several archives hold code", withCode.Select(content => content.Path));
            files = new UploadNames(null, isCode).Restore([.. files.Except(archives), .. (withCode.Count > 0 ? withCode : contents).SelectMany(content => content.Files)]);
        }

        if (!files.Exists(isCode) && files.Find(file => file.Extension is ".rar" or ".7z" or ".xz" or ".bz2" or ".zst") is { } foreign)
            throw new SubmissionException("unreadable", $"{foreign.Name} is a kind of archive that the grader does not read. Hand in a zip or tar.gz archive.");

        var beside = files.FindAll(file => IsArchive(file) && !file.IsIn("bin"));
        if (submission.Origin is not null && !wasPacked)
            RefuseOtherVersions(files, beside.Where(archive => archive.Folder == ""), reader, isCode);
        var notes = beside.Take(3).Select(archive => Finding.Note("file-left-out", $"{archive.Path} was not opened, since there is code beside it."));
        return new([.. files.OrderBy(file => file.Path, StringComparer.Ordinal)], [.. notes]);
    }

    private static bool IsArchive(SubmittedFile file) => file.Extension is ".zip" or ".gz" or ".tgz" or ".tar" || (file.Extension == "" && Archives.IsZip(file.Content));

    // A student who uploads both sources and an archive of other sources may mean either.
    private static void RefuseOtherVersions(List<SubmittedFile> files, IEnumerable<SubmittedFile> uploads, SubmissionReader reader, Predicate<SubmittedFile> isCode)
    {
        bool IsNew(SubmittedFile packed) => isCode(packed) && !packed.IsIn("bin") && !files.Exists(file => file.Content.AsSpan().SequenceEqual(packed.Content));
        if (uploads.FirstOrDefault(archive => reader.Unpack(archive).Exists(IsNew)) is { } other)
            throw SubmissionException.Ambiguous("There is code both in an archive and beside it", files.FindAll(isCode).Append(other).Select(file => file.Path));
    }
}
