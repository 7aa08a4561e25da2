using Tkf91.Grader.Records;
using Tkf91.Runner;
using Tkf91.Runner.Containment;

namespace Tkf91.Grader.Processes;

/// <summary>Finds out what really holds, by having a confined process try each thing.</summary>
internal static class ContainmentProbe
{
    private static readonly Quota Roomy = new(MemoryMegabytes: 1024, Tasks: 256, OutputMegabytes: 1, DiskMegabytes: 16);

    private static readonly (string Name, string Promise)[] Promises =
    [
        (Probe.Reading, "cannot read the user's files, the goldens or other submissions"),
        (Probe.Writing, "cannot change anything outside its scratch folder"),
        (Probe.Network, "has no network"),
        (Probe.Environment, "cannot see the user's environment"),
        (Probe.Signals, "cannot signal the grader"),
        (Probe.Processes, "leaves no process behind"),
    ];

    /// <summary>The result, and the sandbox to go on with: none, if this one cannot even start a process.</summary>
    public static (ContainmentResult Result, Sandbox Sandbox) Run(Sandbox sandbox)
    {
        if (sandbox.LandlockVersion == 0)
            return None("it needs Linux 5.13 or later on x86-64, with Landlock switched on", sandbox);

        using var inside = new ScratchFolder();
        using var outside = new ScratchFolder();
        try
        {
            var privateFile = outside.Write("private", [1]);
            var command = Sandbox.Runner(Roles.Probe, privateFile, $"{Environment.ProcessId}");
            var roomy = sandbox with { Quota = Roomy };
            var (ending, output, errors) = ChildProcess.Run(new(command, inside.Path), roomy, TimeSpan.FromSeconds(30));
            if (ending.ExitCode != 0)
                return None($"a confined process failed: {errors.Trim().Split('\n')[0]}", sandbox);

            var held = output.Split('\n');
            var hasFileModes = held.Contains(Probe.FileModes);
            var remark = hasFileModes ? "" : ", without file modes";
            var method = $"Landlock {sandbox.LandlockVersion} and seccomp{remark}";
            return (ResultOf(method, held), sandbox with { HasFileModes = hasFileModes });
        }
        catch (HarnessException error)
        {
            return None(error.Message, sandbox);
        }
    }

    private static (ContainmentResult Result, Sandbox Sandbox) None(string reason, Sandbox sandbox) =>
        (ResultOf($"none: {reason}", []), sandbox with { LandlockVersion = 0 });

    private static ContainmentResult ResultOf(string method, string[] held) =>
        new(method, [.. Promises.Select(item => new Guard(item.Name, item.Promise, held.Contains(item.Name)))]);
}
