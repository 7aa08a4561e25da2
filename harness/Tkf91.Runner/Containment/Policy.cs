using System.Globalization;

namespace Tkf91.Runner.Containment;

/// <summary>What a confined command may do. It may write in its working folder alone.</summary>
/// <param name="Grader">The process id of the grader.</param>
/// <param name="Watchdog">The process id of its watchdog.</param>
/// <param name="LandlockVersion">The version to use; 0 for no sandbox, only a process group and limits.</param>
/// <param name="Core">The one core to run on, or -1.</param>
/// <param name="Supervisor">The inherited socket to the grader's <see cref="FileSupervisor"/>, or -1.</param>
internal sealed record Policy(
    int Grader,
    int Watchdog,
    int LandlockVersion,
    int Core,
    int FileMegabytes,
    int Supervisor,
    string[] Readable,
    string[] Command
)
{
    private const string Separator = "--";

    public static Policy Parse(string[] arguments)
    {
        int Number(int index) => int.Parse(arguments[index], CultureInfo.InvariantCulture);
        var split = Array.IndexOf(arguments, Separator);
        return new(
            Grader: Number(0),
            Watchdog: Number(1),
            LandlockVersion: Number(2),
            Core: Number(3),
            FileMegabytes: Number(4),
            Supervisor: Number(5),
            Readable: arguments[6..split],
            Command: arguments[(split + 1)..]
        );
    }

    public string[] ToArguments() =>
        [
            $"{Grader}",
            $"{Watchdog}",
            $"{LandlockVersion}",
            $"{Core}",
            $"{FileMegabytes}",
            $"{Supervisor}",
            .. Readable,
            Separator,
            .. Command,
        ];
}
