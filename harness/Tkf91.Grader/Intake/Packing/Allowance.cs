namespace Tkf91.Grader.Intake.Packing;

/// <summary>Bounds the time spent on archives, in which even what is skipped may have to be inflated.</summary>
internal sealed class Allowance(long bytes = Allowance.Gigabytes * (1L << 30), int entries = Allowance.Entries)
{
    private const int Gigabytes = 2;
    private const int Entries = 500_000;

    public static string Limits { get; } = $"{Gigabytes} GB or {Entries:N0} files";

    /// <summary>For the instructor's own archive.</summary>
    public static Allowance Unlimited => new(long.MaxValue, int.MaxValue);

    /// <summary>
    /// Accounts for one entry. What does not fit is not taken, so that a smaller archive still can be read.
    /// </summary>
    public void Spend(long length, string archive)
    {
        if (length < 0 || length > bytes || entries == 0)
            throw ArchiveException.TooLarge(archive);

        bytes -= length;
        entries--;
    }
}
