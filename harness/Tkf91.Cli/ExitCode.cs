namespace Tkf91.Cli;

internal static class ExitCode
{
    public const int Done = 0;
    public const int NotPassed = 1;
    public const int BadInput = 2;
    public const int OurFault = 3;
}
