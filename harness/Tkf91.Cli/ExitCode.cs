namespace Tkf91.Cli;

internal static class ExitCode
{
    public const int Done = 0;
    public const int NotPassed = 1;
    public const int BadInput = 2;
    public const int OurFault = 3;

    /// <summary>What a shell gives for Ctrl-C.</summary>
    public const int Interrupted = 130;
}
