namespace Tkf91.Grader.Intake.Packing;

/// <summary>An archive, or a file in one, that cannot be read.</summary>
/// <param name="problem">Goes on from the archive's name, as in "is damaged".</param>
/// <param name="fix">What the one who packed it can do.</param>
internal sealed class ArchiveException(string archive, string problem, string fix) : Exception($"{archive} {problem}.")
{
    public string Archive { get; } = archive;

    public string Problem { get; } = problem;

    public string Fix { get; } = fix;

    public static ArchiveException Damaged(string archive) =>
        new(archive, $"is damaged or incomplete, or is no {ArchiveKinds.Listed} archive", "Pack it again, as one zip.");

    public static ArchiveException Locked(string archive) =>
        new(archive, "is protected by a password", "Pack it again without one.");

    public static ArchiveException TooLarge(string archive) =>
        new(archive, $"is too large to search, with more than {Allowance.Limits}", "Leave out data and build output.");

    /// <summary>Runs a step of decoding. On damaged input, decoders throw exceptions of every type.</summary>
    public static T Guard<T>(string archive, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (SharpCompress.Common.CryptographicException)
        {
            throw Locked(archive);
        }
        catch (Exception error) when (error is not (ArchiveException or HarnessException or SubmissionException))
        {
            throw Damaged(archive);
        }
    }
}
